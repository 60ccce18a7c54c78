package io.roadcast.metrics.store;

import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.sweep.Sweep;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Adds, cancels, resumes and deletes experiments. */
@Component
public final class ExperimentStore {

    /** The columns of a run that its submission decides. */
    private static final String SUBMITTED = "experiment_id, point, labels, scenario, protocol, seed, duration_us,"
            + " step_us, steps, zones, delivery_bins, records_positions, records_ranges, paced, frame_us";

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final AssetStore assets;
    private final RunQueue queue;
    private final RoadTable roads;
    private final SecureRandom keys = new SecureRandom();

    ExperimentStore(
            JdbcClient sql, TransactionTemplate transaction, AssetStore assets, RunQueue queue, RoadTable roads) {
        this.sql = sql;
        this.transaction = transaction;
        this.assets = assets;
        this.queue = queue;
        this.roads = roads;
    }

    /**
     * Returns the experiment as it enters the queue.
     *
     * @param sweepYaml null for a single run
     */
    public Experiment add(Sweep design, @Nullable String sweepYaml, List<NewRun> runs) {
        UUID id = UUID.randomUUID();
        String title = Faults.storable(design.name());
        return Objects.requireNonNull(transaction.execute(status -> {
            Instant createdAt = sql.sql("""
                    INSERT INTO experiments (id, name, sweep, design) VALUES (?, ?, ?, ?::json) RETURNING created_at""")
                    .params(id, title)
                    .param(sweepYaml)
                    .param(sweepYaml == null ? null : SweepStore.JSON.writeValueAsString(design))
                    .query(OffsetDateTime.class)
                    .single()
                    .toInstant();
            roads.insert(id, runs);
            return Experiment.of(
                    id,
                    title,
                    sweepYaml != null,
                    createdAt,
                    runs.stream()
                            .map(run -> addRun(id, run, design.labelsByKeyAt(run.point())))
                            .toList());
        }));
    }

    private RunState addRun(UUID experiment, NewRun run, Map<String, String> labels) {
        UUID id = UUID.randomUUID();
        Scenario scenario = run.scenario();
        NewRun.Shape shape = run.shape();
        sql.sql("INSERT INTO runs (id, kafka_key, " + SUBMITTED
                        + ") VALUES (?, ?, ?, ?, ?::json, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(id, newKey(), experiment, run.point(), SweepStore.JSON.writeValueAsString(labels))
                .params(run.scenarioYaml(), scenario.protocol().name(), scenario.seed())
                .params(scenario.durationUs(), scenario.stepUs(), shape.steps(), shape.zones(), shape.deliveryBins())
                .params(shape.recordsPositions(), shape.recordsRanges(), scenario.isPaced(), shape.frameUs())
                .update();
        addZones(id);
        for (Asset asset : run.assets()) {
            assets.hold(asset);
            sql.sql("INSERT INTO run_assets VALUES (?, ?, ?)")
                    .params(id, asset.id(), asset.name())
                    .update();
        }
        if (run.refusal() != null) {
            queue.fail(id, run.refusal());
        }
        Status status = run.refusal() == null ? Status.QUEUED : Status.FAILED;
        return new RunState(
                id,
                labels,
                scenario.protocol().name(),
                scenario.seed(),
                status,
                0,
                null,
                run.refusal(),
                shape.zones(),
                scenario.isPaced(),
                null,
                null);
    }

    private long newKey() {
        return keys.nextLong(1, Long.MAX_VALUE);
    }

    private void addZones(UUID run) {
        sql.sql("INSERT INTO run_clocks (run_id) VALUES (?)").param(run).update();
        sql.sql("INSERT INTO run_zones (run_id, zone) SELECT id, generate_series(0, zones - 1) FROM runs WHERE id = ?")
                .param(run)
                .update();
    }

    /**
     * Puts a new run in the place of each that was cancelled or failed on the way. It gets a new key, so that nothing
     * that the old one left on Kafka reaches it.
     *
     * @param admission is told how many they are, and throws if that is too many
     */
    public void resume(UUID id, IntConsumer admission) {
        transaction.executeWithoutResult(status -> {
            lock(id);
            List<UUID> ended = sql.sql("""
                    SELECT id FROM runs
                    WHERE experiment_id = ? AND (status = 'cancelled' OR status = 'failed' AND started_at IS NOT NULL)
                    ORDER BY queue_number""")
                    .param(id)
                    .query((row, number) -> row.getObject("id", UUID.class))
                    .list();
            admission.accept(ended.size());
            ended.forEach(this::replace);
        });
    }

    private void replace(UUID old) {
        UUID id = UUID.randomUUID();
        sql.sql("INSERT INTO runs (id, kafka_key, " + SUBMITTED + ") SELECT ?, ?, " + SUBMITTED
                        + " FROM runs WHERE id = ?")
                .params(id, newKey(), old)
                .update();
        addZones(id);
        sql.sql(
                        "INSERT INTO run_assets SELECT ?, asset_id, name FROM run_assets WHERE run_id = ? RETURNING asset_id, name")
                .params(id, old)
                .query((row, number) -> new Asset(row.getString("asset_id"), row.getString("name"), 0))
                .list()
                .forEach(assets::hold);
        deleteRuns("id", old);
    }

    private void deleteRuns(String column, UUID value) {
        sql.sql("WITH gone AS (DELETE FROM runs WHERE " + column + " = ? RETURNING id, records_positions)"
                        + " INSERT INTO recordings_to_delete SELECT id FROM gone WHERE records_positions")
                .param(value)
                .update();
    }

    /** Cancels those of its runs that have not ended. */
    public void cancel(UUID id) {
        transaction.executeWithoutResult(status -> cancelRuns(id));
    }

    /** Stops and deletes an experiment, and says whether there was one. */
    public boolean delete(UUID id) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            cancelRuns(id);
            deleteRuns("experiment_id", id);
            return sql.sql("DELETE FROM experiments WHERE id = ?").param(id).update() > 0;
        }));
    }

    private void lock(UUID id) {
        sql.sql("SELECT id FROM experiments WHERE id = ? FOR UPDATE")
                .param(id)
                .query(UUID.class)
                .optional();
    }

    private void cancelRuns(UUID id) {
        lock(id);
        sql.sql("SELECT id FROM runs WHERE experiment_id = ? ORDER BY queue_number")
                .param(id)
                .query((row, number) -> row.getObject("id", UUID.class))
                .list()
                .forEach(run -> queue.end(run, Status.CANCELLED, null));
    }
}
