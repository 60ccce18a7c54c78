package io.roadcast.metrics.store;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.report.PositionsCsv;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Adds, cancels and deletes experiments. */
@Component
public final class ExperimentStore {

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final AssetStore assets;
    private final RunQueue queue;
    private final SecureRandom keys = new SecureRandom();

    ExperimentStore(JdbcClient sql, TransactionTemplate transaction, AssetStore assets, RunQueue queue) {
        this.sql = sql;
        this.transaction = transaction;
        this.assets = assets;
        this.queue = queue;
    }

    /** Returns the experiment as it enters the queue. */
    public Experiment add(String name, List<NewRun> runs) {
        UUID id = UUID.randomUUID();
        String title = Faults.storable(name);
        return Objects.requireNonNull(transaction.execute(status -> {
            Instant createdAt = sql.sql("INSERT INTO experiments (id, name) VALUES (?, ?) RETURNING created_at")
                    .params(id, title)
                    .query(OffsetDateTime.class)
                    .single()
                    .toInstant();
            return Experiment.of(
                    id,
                    title,
                    createdAt,
                    runs.stream().map(run -> addRun(id, run)).toList());
        }));
    }

    private RunState addRun(UUID experiment, NewRun run) {
        UUID id = UUID.randomUUID();
        RunPlan plan = run.plan();
        Scenario scenario = plan.scenario();
        int zones = plan.zoning().count();
        sql.sql("""
                INSERT INTO runs (id, experiment_id, kafka_key, scenario, protocol, seed, duration_us, step_us, steps,
                                  zones, delivery_bins, records_positions, records_ranges)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(id, experiment, keys.nextLong(1, Long.MAX_VALUE), run.scenarioYaml())
                .params(scenario.protocol().name(), scenario.seed(), scenario.durationUs(), scenario.stepUs())
                .params(plan.timeline().steps(), zones, plan.deliveryBins())
                .params(plan.recordsPositions(), PositionsCsv.hasRanges(plan))
                .update();
        sql.sql("INSERT INTO run_zones (run_id, zone) SELECT ?, generate_series(0, ?)")
                .params(id, zones - 1)
                .update();
        for (Asset asset : run.assets()) {
            assets.hold(asset);
            sql.sql("INSERT INTO run_assets VALUES (?, ?, ?)")
                    .params(id, asset.id(), asset.name())
                    .update();
        }
        return new RunState(id, Status.QUEUED, 0, null, null, zones, null, null);
    }

    /** Cancels those of its runs that have not ended. */
    public void cancel(UUID id) {
        transaction.executeWithoutResult(status -> cancelRuns(id));
    }

    /** Stops and deletes an experiment, and says whether there was one. */
    public boolean delete(UUID id) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            cancelRuns(id);
            sql.sql("""
                    WITH gone AS (DELETE FROM runs WHERE experiment_id = ? RETURNING id, records_positions)
                    INSERT INTO recordings_to_delete SELECT id FROM gone WHERE records_positions""").param(id).update();
            return sql.sql("DELETE FROM experiments WHERE id = ?").param(id).update() > 0;
        }));
    }

    private void cancelRuns(UUID id) {
        sql.sql("SELECT id FROM experiments WHERE id = ? FOR UPDATE")
                .param(id)
                .query(UUID.class)
                .optional();
        sql.sql("SELECT id FROM runs WHERE experiment_id = ? ORDER BY queue_number")
                .param(id)
                .query((row, number) -> row.getObject("id", UUID.class))
                .list()
                .forEach(run -> queue.end(run, Status.CANCELLED, null));
    }
}
