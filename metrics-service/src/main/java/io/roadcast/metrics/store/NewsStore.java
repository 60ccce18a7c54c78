package io.roadcast.metrics.store;

import io.roadcast.transport.NewsSink;
import io.roadcast.transport.RunNews;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores news in one transaction for each run, so that a fault in one run's news leaves the others whole. */
@Component
final class NewsStore implements NewsSink {

    private static final Logger LOG = LoggerFactory.getLogger(NewsStore.class);

    private static final long LEAST_TRANSACTION_S = 15;

    /** A batch that ran out of time would be tried again for ever, so its time grows with its size. */
    private static final long SLOWEST_ROWS_PER_S = 200;

    private record Target(UUID id, long stepUs, int zones) {}

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final ZoneWriter zones;
    private final Stalls stalls;
    private final RunQueue queue;

    NewsStore(JdbcClient sql, TransactionTemplate transaction, ZoneWriter zones, Stalls stalls, RunQueue queue) {
        this.sql = sql;
        this.transaction = transaction;
        this.zones = zones;
        this.stalls = stalls;
        this.queue = queue;
    }

    @Override
    public void store(List<RunNews> news) {
        news.stream()
                .collect(Collectors.groupingBy(RunNews::run, TreeMap::new, Collectors.toList()))
                .forEach(this::storeRun);
    }

    private void storeRun(long key, List<RunNews> news) {
        try {
            transaction.executeWithoutResult(status -> holdRunning(key, news).ifPresent(run -> write(run, news)));
        } catch (OutOfMemoryError e) {
            fail(key, "metrics-service: out of memory while storing the results");
        } catch (RuntimeException e) {
            if (Faults.isDatabaseTrouble(e)) {
                throw e;
            }
            LOG.warn("Cannot store the results of run {}: {}", key, Faults.describe(e));
            fail(key, "metrics-service: cannot store the results: " + Faults.describe(e));
        }
        only(RunNews.Failure.class, news).findFirst().ifPresent(failure -> fail(key, failure.cause()));
    }

    /** The lock keeps the run from being deleted, and lets other replicas write its other zones. */
    private Optional<Target> holdRunning(long key, List<RunNews> news) {
        long rows = only(RunNews.Report.class, news)
                .mapToLong(item -> item.report().outcomes().size()
                        + item.report().positions().size())
                .sum();
        // A replica that freezes in the middle of a batch is not idle. From version 17, PostgreSQL can end that too.
        sql.sql("""
                SELECT set_config('transaction_timeout', ?, true)
                WHERE current_setting('transaction_timeout', true) IS NOT NULL""")
                .param((LEAST_TRANSACTION_S + rows / SLOWEST_ROWS_PER_S) + "s")
                .query(String.class)
                .optional();
        return sql.sql("SELECT id, step_us, zones FROM runs WHERE kafka_key = ? AND status = 'running' FOR KEY SHARE")
                .param(key)
                .query((row, number) ->
                        new Target(row.getObject("id", UUID.class), row.getLong("step_us"), row.getInt("zones")))
                .optional();
    }

    private void write(Target run, List<RunNews> news) {
        only(RunNews.Resolved.class, news)
                .forEach(resolved -> sql.sql("UPDATE runs SET scenario = ? WHERE id = ? AND status = 'running'")
                        .params(resolved.scenarioYaml(), run.id())
                        .update());
        only(RunNews.Report.class, news)
                .collect(Collectors.groupingBy(RunNews.Report::zone, TreeMap::new, Collectors.toList()))
                .forEach((zone, reports) -> zones.append(run.id(), run.stepUs(), zone, run.zones(), reports));
        stalls.save(
                run.id(),
                only(RunNews.Stall.class, news)
                        .flatMap(stall -> stall.waits().stream())
                        .toList());
    }

    private void fail(long key, String cause) {
        sql.sql("SELECT id FROM runs WHERE kafka_key = ?")
                .param(key)
                .query(UUID.class)
                .optional()
                .ifPresent(run -> queue.fail(run, cause));
    }

    private static <T extends RunNews> Stream<T> only(Class<T> kind, List<RunNews> news) {
        return news.stream().filter(kind::isInstance).map(kind::cast);
    }
}
