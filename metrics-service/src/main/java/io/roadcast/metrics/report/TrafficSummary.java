package io.roadcast.metrics.report;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import org.jspecify.annotations.Nullable;

/** The {@code traffic} part of {@code summary.json}. With {@code arrived}, the three after the first add up to it. */
@JsonPropertyOrder(alphabetic = false)
public record TrafficSummary(
        long departed,
        long towed,
        long gridlocked,
        long stillDriving,
        long stillWaiting,
        long wrecked,
        long redLightsRun,
        long laneChanges,
        long wrongLaneTurns,
        @Nullable Double meanSpeedMps,
        @Nullable Double meanTripMetres,
        @Nullable Double meanEntryDelaySeconds) {

    static TrafficSummary of(RunResult result) {
        return new TrafficSummary(
                result.count(Counter.DEPARTED),
                result.count(Counter.TOWED),
                result.count(Counter.GRIDLOCKED),
                result.count(Counter.STILL_DRIVING),
                result.count(Counter.STILL_WAITING),
                result.count(Counter.WRECKED),
                result.count(Counter.RED_LIGHTS_RUN),
                result.count(Counter.LANE_CHANGES),
                result.count(Counter.WRONG_LANE_TURNS),
                ratio(result, Counter.DRIVEN_MM, Counter.DRIVEN_US, 1e3),
                ratio(result, Counter.TRIP_LENGTH_MM, Counter.ARRIVED, 1e-3),
                ratio(result, Counter.ENTRY_DELAY_US, Counter.DEPARTED, 1e-6));
    }

    static @Nullable Double ratio(RunResult result, Counter part, Counter whole, double scale) {
        return result.count(whole) == 0 ? null : scale * result.count(part) / result.count(whole);
    }
}
