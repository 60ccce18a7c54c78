package io.roadcast.metrics.store;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A submission and its runs. Its status, progress, error and wait sum up theirs. */
public record Experiment(
        UUID id,
        String name,
        boolean sweep,
        Status status,
        double progress,
        @Nullable String error,
        @Nullable String waitingFor,
        Instant createdAt,
        List<RunState> runs) {

    static Experiment of(UUID id, String name, boolean sweep, Instant createdAt, List<RunState> runs) {
        return new Experiment(
                id,
                name,
                sweep,
                statusOf(runs.stream().map(RunState::status).toList()),
                runs.stream().mapToDouble(RunState::progress).average().orElse(0),
                runs.stream()
                        .map(RunState::error)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                runs.stream()
                        .map(RunState::waitingFor)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                createdAt,
                runs);
    }

    private static Status statusOf(List<Status> runs) {
        if (runs.stream().allMatch(Status.QUEUED::equals)) {
            return Status.QUEUED;
        }
        if (runs.contains(Status.QUEUED) || runs.contains(Status.RUNNING)) {
            return Status.RUNNING;
        }
        return Stream.of(Status.FAILED, Status.CANCELLED)
                .filter(runs::contains)
                .findFirst()
                .orElse(Status.FINISHED);
    }
}
