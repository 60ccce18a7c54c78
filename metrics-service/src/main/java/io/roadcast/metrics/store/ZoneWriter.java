package io.roadcast.metrics.store;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Tally;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.transport.RunNews;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Adds a zone's steps to the results exactly once: rows and watermark change together, under the watermark's lock. */
@Component
final class ZoneWriter {

    private static final long MICROSECONDS_PER_SECOND = 1_000_000;

    private record Watermark(long stepsDone, Tally tally) {}

    private final JdbcClient sql;
    private final JdbcTemplate batches;
    private final OutcomeTable outcomes;
    private final PositionTable positions;
    private final FilmTable films;

    ZoneWriter(JdbcClient sql, JdbcTemplate batches, OutcomeTable outcomes, PositionTable positions, FilmTable films) {
        this.films = films;
        this.sql = sql;
        this.batches = batches;
        this.outcomes = outcomes;
        this.positions = positions;
    }

    /** Must be called in a transaction. */
    void append(UUID run, long stepUs, int zone, int zones, List<RunNews.Report> reports) {
        Watermark mark = sql.sql("SELECT steps_done, tally FROM run_zones WHERE run_id = ? AND zone = ? FOR UPDATE")
                .params(run, zone)
                .query((row, number) -> new Watermark(row.getLong("steps_done"), tallyOf(row)))
                .optional()
                .orElseThrow(() -> new IllegalStateException("the run has no zone " + zone));
        List<RunNews.Report> fresh = after(mark.stepsDone(), reports);
        if (fresh.isEmpty()) {
            return;
        }
        outcomes.insert(
                run,
                fresh.stream()
                        .flatMap(step -> step.report().outcomes().stream())
                        .toList());
        fresh.forEach(step -> positions.insert(run, step.step(), step.report().positions()));
        fresh.forEach(step -> step.report().shot().ifPresent(shot -> films.insert(run, zone, zones, shot)));
        addToSeries(run, stepUs, zone, fresh);
        fresh.forEach(step -> mark.tally().add(step.report().tally()));
        sql.sql(
                        "UPDATE run_zones SET steps_done = ?, tally = ?, advanced_at = clock_timestamp() WHERE run_id = ? AND zone = ?")
                .params(mark.stepsDone() + fresh.size(), WireWriter.bytesOf(mark.tally()::write), run, zone)
                .update();
    }

    static Tally tallyOf(ResultSet row) throws SQLException {
        byte[] bytes = row.getBytes("tally");
        return bytes == null ? new Tally() : WireReader.parse(bytes, Tally::read);
    }

    /** Drops repeats. A gap means that the database has lost what it once confirmed, and no result may hide that. */
    private static List<RunNews.Report> after(long stepsDone, List<RunNews.Report> reports) {
        List<RunNews.Report> fresh = new ArrayList<>();
        for (RunNews.Report report : reports) {
            long next = stepsDone + fresh.size();
            if (report.step() > next) {
                throw new IllegalStateException(
                        "step " + next + " of zone " + report.zone() + " is missing from the database");
            }
            if (report.step() == next) {
                fresh.add(report);
            }
        }
        return fresh;
    }

    private void addToSeries(UUID run, long stepUs, int zone, List<RunNews.Report> steps) {
        List<Object[]> rows = new ArrayList<>();
        steps.stream()
                .collect(Collectors.groupingBy(
                        step -> step.step() * stepUs / MICROSECONDS_PER_SECOND, TreeMap::new, Collectors.toList()))
                .forEach((second, within) -> {
                    Tally sum = new Tally();
                    within.forEach(step -> sum.add(step.report().tally()));
                    rows.add(new Object[] {
                        run,
                        second,
                        zone,
                        within.size(),
                        sum.get(Counter.VEHICLE_UPDATES),
                        sum.get(Counter.FRAMES_SENT),
                        sum.get(Counter.FRAMES_RECEIVED),
                        sum.get(Counter.WARNINGS_RECEIVED),
                        sum.get(Counter.NOTIFIED),
                        sum.get(Counter.INCIDENTS)
                    });
                });
        batches.batchUpdate("""
                INSERT INTO zone_series AS kept (run_id, second, zone, steps, vehicle_updates, frames_sent,
                                                 frames_received, warnings, notified, incidents)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (run_id, second, zone) DO UPDATE SET
                    steps = kept.steps + excluded.steps,
                    vehicle_updates = kept.vehicle_updates + excluded.vehicle_updates,
                    frames_sent = kept.frames_sent + excluded.frames_sent,
                    frames_received = kept.frames_received + excluded.frames_received,
                    warnings = kept.warnings + excluded.warnings,
                    notified = kept.notified + excluded.notified,
                    incidents = kept.incidents + excluded.incidents""", rows);
    }
}
