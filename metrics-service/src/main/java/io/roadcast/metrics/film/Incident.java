package io.roadcast.metrics.film;

import io.roadcast.core.film.Story;
import java.util.stream.Stream;

/** Where a driver was due and had not been warned, in decimetres. */
public record Incident(double seconds, long x, long y) {

    public static Stream<Incident> allIn(Story story) {
        return story.verdicts().stream()
                .filter(verdict -> !verdict.notified())
                .map(verdict -> new Incident(verdict.atUs() / 1e6, verdict.xDm(), verdict.yDm()));
    }
}
