package io.roadcast.metrics.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;

/** Reads experiments with the state of their runs. */
@Component
public final class ExperimentQueries {

    private static final String WITH_RUNS = """
            SELECT e.id AS experiment_id, e.name, e.sweep IS NOT NULL AS is_sweep, e.created_at,
                   r.id, r.labels, r.protocol, r.seed, r.status, r.error, r.zones, r.paced,
                   r.started_at, r.ended_at, r.opened_at IS NOT NULL AS opened,
                   z.steps_done / r.steps / r.zones AS progress, z.slowest < r.steps AS has_work,
                   extract(epoch FROM now() - greatest(r.started_at, r.opened_at, z.advanced_at)) AS quiet_seconds
            FROM chosen e
            JOIN runs r ON r.experiment_id = e.id,
            LATERAL (SELECT sum(steps_done)::float8 AS steps_done, min(steps_done) AS slowest,
                            max(advanced_at) AS advanced_at
                     FROM run_zones WHERE run_id = r.id) z
            ORDER BY e.created_at DESC, e.id, r.queue_number""";

    private static final TypeReference<Map<String, String>> LABELS = new TypeReference<>() {};

    private record Heading(UUID id, String name, boolean sweep, Instant createdAt) {}

    private record Row(Heading experiment, RunState run, boolean opened, double stalledSeconds) {}

    private final JdbcClient sql;
    private final Stalls stalls;

    ExperimentQueries(JdbcClient sql, Stalls stalls) {
        this.sql = sql;
        this.stalls = stalls;
    }

    public Optional<Experiment> find(UUID id) {
        return read(sql.sql("WITH chosen AS (SELECT * FROM experiments WHERE id = ?) " + WITH_RUNS)
                        .param(id))
                .stream()
                .findFirst();
    }

    /** Newest first. */
    public Page<Experiment> list(Page.Request page) {
        String chosen = "WITH chosen AS (SELECT * FROM experiments ORDER BY created_at DESC, id LIMIT ? OFFSET ?) ";
        return page.of(
                read(sql.sql(chosen + WITH_RUNS).params(page.size(), page.offset())),
                sql.sql("SELECT count(*) FROM experiments").query(Long.class).single());
    }

    private List<Experiment> read(JdbcClient.StatementSpec query) {
        Map<Heading, List<RunState>> runs = new LinkedHashMap<>();
        for (Row row : query.query((result, number) -> readRow(result)).list()) {
            runs.computeIfAbsent(row.experiment(), heading -> new ArrayList<>()).add(withWait(row));
        }
        List<Experiment> experiments = new ArrayList<>();
        runs.forEach((heading, states) -> experiments.add(
                Experiment.of(heading.id(), heading.name(), heading.sweep(), heading.createdAt(), states)));
        return experiments;
    }

    private RunState withWait(Row row) {
        RunState run = row.run();
        return run.whileWaitingFor(
                stalls.culprit(run.id(), row.opened(), row.stalledSeconds()).orElse(null));
    }

    private static Row readRow(ResultSet row) throws SQLException {
        Status status = Status.of(row.getString("status"));
        return new Row(
                new Heading(
                        row.getObject("experiment_id", UUID.class),
                        row.getString("name"),
                        row.getBoolean("is_sweep"),
                        row.getObject("created_at", OffsetDateTime.class).toInstant()),
                new RunState(
                        row.getObject("id", UUID.class),
                        SweepStore.JSON.readValue(row.getString("labels"), LABELS),
                        row.getString("protocol"),
                        row.getLong("seed"),
                        status,
                        row.getDouble("progress"),
                        null,
                        row.getString("error"),
                        row.getInt("zones"),
                        row.getBoolean("paced"),
                        instant(row, "started_at"),
                        instant(row, "ended_at")),
                row.getBoolean("opened"),
                status == Status.RUNNING && row.getBoolean("has_work") ? row.getDouble("quiet_seconds") : 0);
    }

    private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }
}
