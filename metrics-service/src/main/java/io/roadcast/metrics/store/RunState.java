package io.roadcast.metrics.store;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param progress from 0 to 1
 * @param waitingFor what holds up a run that has stalled
 */
public record RunState(
        UUID id,
        Status status,
        double progress,
        @Nullable String waitingFor,
        @Nullable String error,
        int zones,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {}
