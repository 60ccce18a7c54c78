package io.roadcast.metrics.live;

import io.roadcast.api.Point;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.metrics.store.InputLog;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes real vehicles' reports for live runs. */
@Component
public final class Positions {

    /**
     * What became of some reports.
     *
     * @param atSeconds the simulated time at which the accepted ones take effect
     */
    public record Receipt(double atSeconds, Map<String, Long> reports) {}

    /**
     * What a run has been given so far.
     *
     * @param fedVehicles those that have not fallen silent
     * @param behindSeconds by how much the stored results trail the wall clock; 0 unless it is live and running
     */
    public record Given(List<String> hazards, Map<String, Long> reports, long fedVehicles, double behindSeconds) {}

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final Clocks clocks;
    private final InputLog log;
    private final RunningPlans plans;

    Positions(JdbcClient sql, TransactionTemplate transaction, Clocks clocks, InputLog log, RunningPlans plans) {
        this.sql = sql;
        this.transaction = transaction;
        this.clocks = clocks;
        this.log = log;
        this.plans = plans;
    }

    /** The run must be paced. Once this returns, the accepted reports are in its log. */
    public Receipt take(UUID run, byte[] json) {
        return take(run, parse(run, json), 0);
    }

    List<Report> parse(UUID run, byte[] json) {
        return Report.parse(json, plans.of(run).network().projection());
    }

    Receipt take(UUID run, List<Report> reports, long unreadable) {
        RunPlan plan = plans.of(run);
        // Built now, and not under the lock.
        plan.roadSpots();
        return Objects.requireNonNull(transaction.execute(status -> {
            Referee.Moment moment = clocks.hold(run, 1);
            Map<String, Referee.Last> before = lastOf(run, reports);
            long firstPresentStep = moment.step()
                    - plan.scenario()
                            .live()
                            .orElseThrow()
                            .silenceSteps(plan.scenario().stepUs())
                    + 1;
            boolean anyNew = reports.stream()
                    .map(report -> before.get(report.vehicle()))
                    .anyMatch(last -> last == null || last.step() < firstPresentStep);
            Referee referee = new Referee(plan, moment, before, anyNew ? countSince(run, firstPresentStep) : 0);
            referee.judge(reports);
            referee.fates.merge(Fate.UNREADABLE, unreadable, Long::sum);
            if (!referee.fixes.isEmpty()) {
                log.add(run, moment.step(), referee.fixes);
                save(run, moment.step(), referee.accepted);
            }
            Map<String, Long> counts = new HashMap<>();
            referee.fates.forEach((fate, count) -> counts.put(fate.word(), count));
            counts.values().removeIf(count -> count == 0);
            counts.forEach(
                    (fate, count) -> sql.sql("""
                    INSERT INTO report_counts AS kept VALUES (?, ?, ?)
                    ON CONFLICT (run_id, fate) DO UPDATE SET count = kept.count + excluded.count""").params(run, fate, count).update());
            return new Receipt(plan.timeline().stepStartUs(moment.step()) / 1e6, withAllFates(counts));
        }));
    }

    private static Map<String, Long> withAllFates(Map<String, Long> counts) {
        Map<String, Long> all = new LinkedHashMap<>();
        for (Fate fate : Fate.values()) {
            all.put(fate.word(), counts.getOrDefault(fate.word(), 0L));
        }
        return all;
    }

    private Map<String, Referee.Last> lastOf(UUID run, List<Report> reports) {
        Map<String, Referee.Last> last = new HashMap<>();
        sql.sql("SELECT * FROM fed_vehicles WHERE run_id = ? AND name = ANY (?::text[])")
                .param(run)
                .param((Object) reports.stream().map(Report::vehicle).toArray(String[]::new))
                .query(row -> {
                    last.put(
                            row.getString("name"),
                            new Referee.Last(
                                    row.getLong("step"),
                                    row.getLong("reported_ms"),
                                    new Point(row.getDouble("x_m"), row.getDouble("y_m"))));
                });
        return last;
    }

    private long countSince(UUID run, long step) {
        return sql.sql("SELECT count(*) FROM fed_vehicles WHERE run_id = ? AND step >= ?")
                .params(run, step)
                .query(Long.class)
                .single();
    }

    boolean hasHad(UUID run, String vehicle) {
        return sql.sql("SELECT EXISTS (SELECT FROM fed_vehicles WHERE run_id = ? AND name = ?)")
                .params(run, vehicle)
                .query(Boolean.class)
                .single();
    }

    private void save(UUID run, long step, Map<String, Referee.Last> accepted) {
        Collection<Referee.Last> rows = accepted.values();
        sql.sql("""
                INSERT INTO fed_vehicles
                SELECT ?, name, ?, reported_ms, x_m, y_m
                FROM unnest(?::text[], ?::bigint[], ?::float8[], ?::float8[]) AS fresh (name, reported_ms, x_m, y_m)
                ON CONFLICT (run_id, name) DO UPDATE SET
                    step = excluded.step, reported_ms = excluded.reported_ms, x_m = excluded.x_m, y_m = excluded.y_m""")
                .params(run, step)
                .param((Object) accepted.keySet().toArray(String[]::new))
                .param(rows.stream().mapToLong(Referee.Last::reportedMs).toArray())
                .param(column(rows, last -> last.place().xM()))
                .param(column(rows, last -> last.place().yM()))
                .update();
    }

    private static double[] column(Collection<Referee.Last> rows, ToDoubleFunction<Referee.Last> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    public Given given(UUID run, boolean liveNow) {
        Map<String, Long> counts = new HashMap<>();
        sql.sql("SELECT fate, count FROM report_counts WHERE run_id = ?")
                .param(run)
                .query(row -> {
                    counts.put(row.getString("fate"), row.getLong("count"));
                });
        if (!liveNow) {
            return new Given(log.hazardNames(run), withAllFates(counts), 0, 0);
        }
        RunPlan plan = plans.of(run);
        long silenceSteps = plan.scenario()
                .live()
                .orElseThrow()
                .silenceSteps(plan.scenario().stepUs());
        return sql.sql("""
                SELECT cleared_steps, extract(epoch FROM clock_timestamp() - began_at) AS seconds,
                       (SELECT min(steps_done) FROM run_zones z WHERE z.run_id = c.run_id) AS done
                FROM run_clocks c WHERE run_id = ?""")
                .param(run)
                .query((row, index) -> new long[] {
                    row.getLong("cleared_steps"),
                    Math.round(row.getDouble("seconds") * 1000)
                            - plan.timeline().stepStartUs(row.getLong("done")) / 1000
                })
                .optional()
                .map(clock -> new Given(
                        log.hazardNames(run),
                        withAllFates(counts),
                        countSince(run, clock[0] - silenceSteps + 1),
                        Math.max(0, clock[1]) / 1e3))
                .orElseGet(() -> given(run, false));
    }
}
