package io.roadcast.metrics.film;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.roadcast.core.film.Story;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a vehicle.
 *
 * @param what {@code warned} for its first warning of a hazard, and {@code notified} or {@code incident} when it was due
 * @param sender with the next two, for a warning: the vehicle whose frame it was
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Happening(
        double seconds,
        String what,
        String hazard,
        @Nullable Long sender,
        @Nullable String senderName,
        @Nullable Integer hops) {

    /** Reports those of a story, with their vehicles. */
    public static void tell(
            Story story, LongPredicate wanted, LongFunction<String> names, BiConsumer<Long, Happening> listener) {
        for (Story.FirstWarning warning : story.warnings()) {
            for (long vehicle : warning.vehicles()) {
                if (wanted.test(vehicle)) {
                    listener.accept(
                            vehicle,
                            new Happening(
                                    warning.atUs() / 1e6,
                                    "warned",
                                    names.apply(warning.hazard()),
                                    warning.sender(),
                                    names.apply(warning.sender()),
                                    warning.hops()));
                }
            }
        }
        for (Story.Verdict verdict : story.verdicts()) {
            if (wanted.test(verdict.vehicle())) {
                listener.accept(
                        verdict.vehicle(),
                        new Happening(
                                verdict.atUs() / 1e6,
                                verdict.notified() ? "notified" : "incident",
                                names.apply(verdict.hazard()),
                                null,
                                null,
                                null));
            }
        }
    }
}
