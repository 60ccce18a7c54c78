package io.roadcast.metrics.store;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param point its label for each key that the sweep varies
 * @param progress from 0 to 1
 * @param live whether it is paced to the wall clock
 * @param waitingFor what holds up a run that has stalled
 */
public record RunState(
        UUID id,
        Map<String, String> point,
        String protocol,
        long seed,
        Status status,
        double progress,
        @Nullable String waitingFor,
        @Nullable String error,
        int zones,
        boolean live,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {

    RunState whileWaitingFor(@Nullable String stage) {
        return new RunState(id, point, protocol, seed, status, progress, stage, error, zones, live, startedAt, endedAt);
    }
}
