package io.roadcast.metrics.report;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The content of {@code summary.json}. Scripts rely on these names. A ratio of nothing is null. */
@JsonPropertyOrder(alphabetic = false)
public record Summary(
        String digest,
        double simulatedSeconds,
        long vehicles,
        long vehicleUpdates,
        long hazards,
        long framesSent,
        long warningFramesSent,
        long otherFramesSent,
        long bytesSent,
        long framesReceived,
        long notified,
        long incidents,
        @Nullable Double incidentProbability,
        @Nullable Long missed,
        @Nullable Long unpreventable,
        long warningsReceived,
        long warnedPairs,
        @Nullable Double warningsPerHazard,
        @Nullable Long arrived,
        @Nullable Double meanTripSeconds,
        @Nullable Long collisions,
        @Nullable TrafficSummary traffic,
        SortedMap<String, AccidentSummary> accidents,
        ChannelSummary channel,
        SortedMap<String, Spread> distributions,
        int zones,
        double wallSeconds) {

    public static Summary of(RunResult result, int zones, double wallSeconds) {
        SortedMap<String, Spread> distributions = new TreeMap<>();
        result.tally().distributions().forEach((name, values) -> distributions.put(name, Spread.of(values)));
        boolean sorted = result.count(Counter.PREVENTABLE) + result.count(Counter.UNPREVENTABLE) > 0;
        boolean idm = result.count(Counter.IDM_RUNS) > 0;
        return new Summary(
                result.digest(),
                result.durationUs() / 1e6,
                result.count(Counter.VEHICLES),
                result.count(Counter.VEHICLE_UPDATES),
                result.count(Counter.HAZARDS),
                result.count(Counter.FRAMES_SENT),
                result.count(Counter.WARNING_FRAMES_SENT),
                result.count(Counter.FRAMES_SENT) - result.count(Counter.WARNING_FRAMES_SENT),
                result.count(Counter.BYTES_SENT),
                result.count(Counter.FRAMES_RECEIVED),
                result.count(Counter.NOTIFIED),
                result.count(Counter.INCIDENTS),
                orNull(result.incidentProbability()),
                sorted ? result.count(Counter.PREVENTABLE) - result.count(Counter.NOTIFIED) : null,
                sorted ? result.count(Counter.UNPREVENTABLE) : null,
                result.count(Counter.WARNINGS_RECEIVED),
                result.count(Counter.WARNED_PAIRS),
                orNull(result.warningsPerHazard()),
                idm ? result.count(Counter.ARRIVED) : null,
                TrafficSummary.ratio(result, Counter.TRIP_TIME_US, Counter.ARRIVED, 1e-6),
                idm ? result.count(Counter.COLLISIONS) : null,
                idm ? TrafficSummary.of(result) : null,
                AccidentSummary.byEntry(result),
                ChannelSummary.of(result),
                distributions,
                zones,
                Math.round(wallSeconds * 1000) / 1000.0);
    }

    public String toJson() {
        return JsonMapper.builder()
                        .enable(SerializationFeature.INDENT_OUTPUT)
                        .build()
                        .writeValueAsString(this) + "\n";
    }

    private static @Nullable Double orNull(OptionalDouble ratio) {
        return ratio.isPresent() ? ratio.getAsDouble() : null;
    }
}
