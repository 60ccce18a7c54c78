package io.roadcast.metrics.store;

import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.report.ResultTables;
import io.roadcast.metrics.sweep.SweepResult;
import io.roadcast.metrics.sweep.Trial;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sums up the runs of a sweep, by the same code as a local sweep does. */
@Component
public final class SweepStore {

    static final JsonMapper JSON = new JsonMapper();

    private record Heading(Sweep design, String yaml) {}

    private record Row(
            Run run, int point, long seed, @Nullable String summary) {}

    private final JdbcClient sql;
    private final ResultStore results;

    SweepStore(JdbcClient sql, ResultStore results) {
        this.sql = sql;
        this.results = results;
    }

    /**
     * Empty if there is no such experiment, or it is no sweep.
     *
     * @throws ConflictException until all its runs have ended, because a part could be taken for the whole
     */
    public Optional<SweepResult> result(UUID experiment) throws IOException {
        Optional<Heading> heading = sql.sql("SELECT design, sweep FROM experiments WHERE id = ? AND sweep IS NOT NULL")
                .param(experiment)
                .query((row, number) ->
                        new Heading(JSON.readValue(row.getString("design"), Sweep.class), row.getString("sweep")))
                .optional();
        List<Row> rows = sql.sql("SELECT " + Run.COLUMNS
                        + ", point, seed, summary FROM runs WHERE experiment_id = ? ORDER BY point, queue_number")
                .param(experiment)
                .query((row, number) ->
                        new Row(Run.read(row), row.getInt("point"), row.getLong("seed"), row.getString("summary")))
                .list();
        if (heading.isEmpty() || rows.isEmpty()) {
            return Optional.empty();
        }
        long open = rows.stream()
                .filter(row -> row.run().status() == Status.QUEUED || row.run().status() == Status.RUNNING)
                .count();
        if (open > 0) {
            throw new ConflictException("a sweep has results once all its runs have ended, and " + open + " of "
                    + rows.size() + " have not");
        }
        Sweep design = heading.get().design();
        List<Trial> trials = new ArrayList<>();
        for (Row row : rows) {
            trials.add(trial(row, design));
        }
        return results.scenarioYaml(rows.get(0).run().id())
                .map(first -> SweepResult.of(design, heading.get().yaml(), first, trials));
    }

    private Trial trial(Row row, Sweep design) throws IOException {
        String id = row.run().id().toString();
        if (row.summary() == null) {
            String error = Objects.requireNonNullElse(
                    row.run().error(), row.run().status().word());
            return Trial.failed(row.point(), row.seed(), id, error);
        }
        StringWriter distributions = new StringWriter();
        if (!design.bins().isEmpty()) {
            ResultTables.writeDistributions(results.counts(row.run()), distributions);
        }
        return Trial.finished(row.point(), row.seed(), id, row.summary(), distributions.toString(), design.bins());
    }
}
