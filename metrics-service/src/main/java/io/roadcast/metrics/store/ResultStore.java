package io.roadcast.metrics.store;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.report.ScenarioText;
import io.roadcast.metrics.report.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The results of whole runs. */
@Component
public final class ResultStore {

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final OutcomeTable outcomes;
    private final RunQueue queue;
    private final InputLog input;

    ResultStore(
            JdbcClient sql, TransactionTemplate transaction, OutcomeTable outcomes, RunQueue queue, InputLog input) {
        this.input = input;
        this.sql = sql;
        this.transaction = transaction;
        this.outcomes = outcomes;
        this.queue = queue;
    }

    public Optional<Run> find(UUID id) {
        return sql.sql("SELECT " + Run.COLUMNS + " FROM runs WHERE id = ?")
                .param(id)
                .query((row, number) -> Run.read(row))
                .optional();
    }

    public Optional<String> summaryJson(UUID run) {
        return sql.sql("SELECT summary::text FROM runs WHERE id = ?")
                .param(run)
                .query(String.class)
                .optional();
    }

    /** With the input that the run has had so far. */
    public Optional<String> scenarioYaml(UUID run) {
        return submittedYaml(run).map(yaml -> input.withInput(run, yaml));
    }

    public Optional<String> submittedYaml(UUID run) {
        return sql.sql("SELECT scenario FROM runs WHERE id = ?")
                .param(run)
                .query(String.class)
                .optional();
    }

    /** A result with its counts and no outcomes. */
    public RunResult counts(Run run) {
        Tally sum = new Tally();
        sql.sql("SELECT tally FROM run_zones WHERE run_id = ?")
                .param(run.id())
                .query((row, number) -> ZoneWriter.tallyOf(row))
                .list()
                .forEach(sum::add);
        return new RunResult(run.durationUs(), run.deliveryBins(), List.of(), sum, List.of());
    }

    /** The whole result of a run whose zones have all their steps. */
    public RunResult result(Run run) {
        Tally tally = counts(run).tally();
        List<Outcome> rows = new ArrayList<>();
        outcomes.all(run.id()).forEach(rows::add);
        List<String> accidentEntries = scenarioYaml(run.id())
                .map(yaml -> ScenarioText.of(yaml).hazardsOfKind("accident"))
                .orElse(List.of());
        return new RunResult(run.durationUs(), run.deliveryBins(), accidentEntries, tally, rows);
    }

    /** In order of second and zone; of one zone, or of all. */
    public Page<ZoneSecond> series(UUID run, @Nullable Integer zone, Page.Request page) {
        String from = " FROM zone_series WHERE run_id = ? AND zone BETWEEN ? AND ?";
        List<Object> chosen = List.of(run, zone == null ? 0 : zone, zone == null ? Integer.MAX_VALUE : zone);
        return page.of(
                sql.sql("SELECT *" + from + " ORDER BY second, zone LIMIT ? OFFSET ?")
                        .params(chosen)
                        .params(page.size(), page.offset())
                        .query((row, number) -> new ZoneSecond(
                                row.getLong("second"),
                                row.getInt("zone"),
                                row.getDouble("vehicles"),
                                row.getLong("frames_sent"),
                                row.getLong("frames_received"),
                                row.getLong("warnings"),
                                row.getLong("notified"),
                                row.getLong("incidents")))
                        .list(),
                sql.sql("SELECT count(*)" + from)
                        .params(chosen)
                        .query(Long.class)
                        .single());
    }

    /** Sums up a run whose zones have all their steps, so that its rows can no longer change. */
    public void finish(Run run) {
        RunResult result = result(run);
        Tally tally = result.tally();
        List<Outcome> rows = result.outcomes();
        long scored = tally.get(Counter.NOTIFIED) + tally.get(Counter.INCIDENTS);
        if (rows.size() != scored) {
            throw new IllegalStateException(
                    "the database holds " + rows.size() + " outcomes, and the run scored " + scored);
        }
        double wallSeconds = sql.sql("""
                SELECT coalesce(extract(epoch FROM max(advanced_at) - min(started_at)), 0)::float8
                FROM runs JOIN run_zones ON run_id = id WHERE id = ?""").param(run.id()).query(Double.class).single();
        Summary summary = Summary.of(result, run.zones(), wallSeconds);
        String json = summary.toJson();
        transaction.executeWithoutResult(status -> {
            if (queue.end(run.id(), Status.FINISHED, null)) {
                sql.sql("UPDATE runs SET digest = ?, summary = ?::json WHERE id = ?")
                        .params(summary.digest(), json, run.id())
                        .update();
                saveDeliveryBins(run, tally);
            }
        });
    }

    private void saveDeliveryBins(Run run, Tally tally) {
        sql.sql("""
                INSERT INTO delivery_bins
                SELECT ?, (number - 1) * ?, number * ?, expected, received
                FROM unnest(?::bigint[], ?::bigint[]) WITH ORDINALITY AS bins (expected, received, number)""")
                .params(run.id(), Tally.BIN_WIDTH_M, Tally.BIN_WIDTH_M)
                .param(IntStream.range(0, run.deliveryBins())
                        .mapToLong(tally::expectedIn)
                        .toArray())
                .param(IntStream.range(0, run.deliveryBins())
                        .mapToLong(tally::receivedIn)
                        .toArray())
                .update();
    }
}
