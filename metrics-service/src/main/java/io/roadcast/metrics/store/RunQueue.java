package io.roadcast.metrics.store;

import io.roadcast.core.plan.Recording;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The steps of a run's life. Each is safe to repeat, and to take in several replicas at once. */
@Component
public final class RunQueue {

    /** Names the advisory lock under which running runs are counted. */
    private static final long ADMISSION_LOCK = 0x726f616463617374L;

    /** What a replica needs to open a run. */
    public record Opening(UUID id, long key, int zones, Recording recording, String scenarioYaml) {}

    private final JdbcClient sql;
    private final TransactionTemplate transaction;

    RunQueue(JdbcClient sql, TransactionTemplate transaction) {
        this.sql = sql;
        this.transaction = transaction;
    }

    public long count(Status status) {
        return sql.sql("SELECT count(*) FROM runs WHERE status = ?")
                .param(status.word())
                .query(Long.class)
                .single();
    }

    /** The longest that a run with work left has gone without storing a step. Empty if there is no such run. */
    public Optional<Double> longestStallSeconds() {
        return sql.sql("""
                SELECT extract(epoch FROM now() - greatest(started_at, max(advanced_at)))::float8 AS seconds
                FROM runs JOIN run_zones ON run_id = id WHERE status = 'running'
                GROUP BY id HAVING min(steps_done) < steps ORDER BY seconds DESC LIMIT 1""").query(Double.class).optional();
    }

    /** Starts the oldest queued runs, until this many are running. */
    public void admit(int maxRunning) {
        if (count(Status.QUEUED) == 0) {
            return;
        }
        transaction.executeWithoutResult(status -> {
            if (sql.sql("SELECT pg_try_advisory_xact_lock(?)")
                    .param(ADMISSION_LOCK)
                    .query(Boolean.class)
                    .single()) {
                sql.sql("""
                        WITH oldest AS MATERIALIZED (
                            SELECT id FROM runs WHERE status = 'queued' ORDER BY queue_number
                            LIMIT ? FOR NO KEY UPDATE)
                        UPDATE runs SET status = 'running', started_at = clock_timestamp()
                        WHERE id IN (SELECT id FROM oldest)""")
                        .param(Math.max(0, maxRunning - count(Status.RUNNING)))
                        .update();
            }
        });
    }

    /** A run that is not yet open. The claim only saves work: others leave the run alone for a few seconds. */
    public Optional<Opening> claimUnopened() {
        return sql.sql("""
                UPDATE runs SET claimed_at = now()
                WHERE id = (SELECT id FROM runs
                            WHERE status = 'running' AND opened_at IS NULL
                              AND (claimed_at IS NULL OR claimed_at < now() - interval '5 seconds')
                            ORDER BY queue_number LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED)
                RETURNING id, kafka_key, zones, records_positions, frame_us, scenario""")
                .query((row, number) -> new Opening(
                        row.getObject("id", UUID.class),
                        row.getLong("kafka_key"),
                        row.getInt("zones"),
                        row.getBoolean("records_positions")
                                ? Recording.POSITIONS
                                : row.getLong("frame_us") > 0 ? Recording.FILM : Recording.NOTHING,
                        row.getString("scenario")))
                .optional();
    }

    /**
     * Protects the assets topic from this offset on, and returns the partition count that the first caller gave. Empty
     * if the run has ended.
     */
    public Optional<Integer> prepareOpening(UUID run, int partitions, long assetsOffset) {
        return sql.sql("""
                UPDATE runs SET partitions = coalesce(partitions, ?), assets_offset = least(assets_offset, ?)
                WHERE id = ? AND status = 'running' RETURNING partitions""")
                .params(partitions, assetsOffset, run)
                .query(Integer.class)
                .optional();
    }

    public void markOpened(UUID run) {
        sql.sql("UPDATE runs SET opened_at = now() WHERE id = ? AND opened_at IS NULL")
                .param(run)
                .update();
    }

    /** The first offset of the assets topic that a running run may need, or the given one if that is earlier. */
    public long firstNeededAssetOffset(long endOffset) {
        return sql.sql("SELECT least(min(assets_offset), ?) FROM runs WHERE status = 'running'")
                .param(endOffset)
                .query(Long.class)
                .single();
    }

    /** Running runs in which all zones have all steps. */
    public List<Run> complete() {
        return sql.sql("SELECT " + Run.COLUMNS + " FROM runs WHERE status = 'running'"
                        + " AND NOT EXISTS (SELECT FROM run_zones WHERE run_id = id AND steps_done < steps)")
                .query((row, number) -> Run.read(row))
                .list();
    }

    /** Has no effect on a run that has ended. */
    public void fail(UUID run, String cause) {
        end(run, Status.FAILED, Faults.storable(cause));
    }

    /** Ends a run and notes that Kafka must be told, in one statement. False if it had ended before. */
    boolean end(UUID run, Status status, @Nullable String error) {
        return sql.sql("""
                WITH ended AS (UPDATE runs SET status = ?, error = ?, ended_at = clock_timestamp()
                               WHERE id = ? AND status IN ('queued', 'running') RETURNING kafka_key, started_at),
                     owed AS (INSERT INTO runs_to_close SELECT kafka_key FROM ended WHERE started_at IS NOT NULL)
                SELECT EXISTS (SELECT FROM ended)""")
                .param(status.word())
                .param(error)
                .param(run)
                .query(Boolean.class)
                .single();
    }

    public List<Long> keysToClose() {
        return sql.sql("SELECT kafka_key FROM runs_to_close")
                .query((row, number) -> row.getLong(1))
                .list();
    }

    public void markClosed(long key) {
        sql.sql("DELETE FROM runs_to_close WHERE kafka_key = ?").param(key).update();
    }
}
