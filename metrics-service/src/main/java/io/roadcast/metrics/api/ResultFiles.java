package io.roadcast.metrics.api;

import io.roadcast.metrics.chart.RoadSketch;
import io.roadcast.metrics.film.FrameView;
import io.roadcast.metrics.film.Reel;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.page.Page;
import io.roadcast.metrics.page.RunReport;
import io.roadcast.metrics.report.PositionsCsv;
import io.roadcast.metrics.report.ResultTables;
import io.roadcast.metrics.report.Summary;
import io.roadcast.metrics.store.FilmTable;
import io.roadcast.metrics.store.InputLog;
import io.roadcast.metrics.store.OutcomeTable;
import io.roadcast.metrics.store.PositionTable;
import io.roadcast.metrics.store.ResultStore;
import io.roadcast.metrics.store.RoadTable;
import io.roadcast.metrics.store.Run;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.LongStream;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Streams a finished run's files, by the same code that writes those of a local run. */
@Component
final class ResultFiles {

    static final String SUMMARY = "summary.json";
    static final String OUTCOMES = "outcomes.csv";
    static final String CSV = "text/csv";

    private static final String CSV_IN_UTF_8 = CSV + ";charset=UTF-8";

    private interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private record ResultFile(String contentType, Text text) {}

    private final ResultStore results;
    private final OutcomeTable outcomes;
    private final PositionTable positions;
    private final RoadTable roads;
    private final FilmTable films;
    private final InputLog input;

    ResultFiles(
            ResultStore results,
            OutcomeTable outcomes,
            PositionTable positions,
            RoadTable roads,
            FilmTable films,
            InputLog input) {
        this.films = films;
        this.input = input;
        this.results = results;
        this.outcomes = outcomes;
        this.positions = positions;
        this.roads = roads;
    }

    void send(Run run, String name, HttpServletResponse response) throws IOException {
        if (name.equals(Page.FILE)) {
            Pages.send(report(run), response);
            return;
        }
        ResultFile file = file(run, name);
        response.setContentType(file.contentType());
        // Closed only on success, because closing tells the client that it has the whole file.
        Writer out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8));
        file.text().writeTo(out);
        if (results.find(run.id()).isEmpty()) {
            throw gone(run);
        }
        out.close();
    }

    /** One at a time, because each holds all of a run's outcomes in memory. */
    private synchronized String report(Run run) {
        RunResult result = results.result(run);
        RoadSketch sketch = roads.of(run.id());
        Optional<Reel> reel =
                run.recordsPositions() ? films.span(run.id()).map(span -> reel(run, span)) : Optional.empty();
        // Read last, so that a run which is deleted meanwhile gets no page of a part of it.
        String yaml = results.scenarioYaml(run.id()).orElseThrow(() -> gone(run));
        return new RunReport(yaml, Summary.of(result, run.zones(), 0), result, sketch, reel).toHtml();
    }

    private Reel reel(Run run, FilmTable.Span span) {
        Reel reel = new Reel();
        LongStream.rangeClosed(span.first(), span.last())
                .mapToObj(number -> films.shots(run, number, FrameView.everywhere()))
                .filter(shots -> !shots.isEmpty())
                .forEach(reel);
        return reel;
    }

    private ResultFile file(Run run, String name) {
        return switch (name) {
            case SUMMARY ->
                new ResultFile(
                        MediaType.APPLICATION_JSON_VALUE,
                        out -> out.write(results.summaryJson(run.id()).orElseThrow(() -> gone(run))));
            case "scenario.yaml" ->
                new ResultFile(
                        MediaType.APPLICATION_YAML_VALUE,
                        out -> out.write(results.scenarioYaml(run.id()).orElseThrow(() -> gone(run))));
            case OUTCOMES ->
                new ResultFile(CSV_IN_UTF_8, out -> ResultTables.writeOutcomes(outcomes.all(run.id()), out));
            case "delivery.csv" ->
                new ResultFile(CSV_IN_UTF_8, out -> ResultTables.writeDelivery(results.counts(run), out));
            case "distributions.csv" ->
                new ResultFile(CSV_IN_UTF_8, out -> ResultTables.writeDistributions(results.counts(run), out));
            case InputLog.FED -> new ResultFile(CSV_IN_UTF_8, out -> input.writeFed(run.id(), out));
            case "positions.csv" -> recording(run);
            default ->
                throw new Refusal(
                        HttpStatus.NOT_FOUND,
                        "a run has no file \"" + name
                                + "\", expected summary.json, outcomes.csv, delivery.csv, distributions.csv, positions.csv, fed.csv, report.html or scenario.yaml");
        };
    }

    private ResultFile recording(Run run) {
        if (!run.recordsPositions()) {
            throw new Refusal(HttpStatus.NOT_FOUND, "this run recorded no positions. Submit it with ?record=positions");
        }
        return new ResultFile(
                CSV_IN_UTF_8, out -> positions.forEach(run.id(), new PositionsCsv(run.recordsRanges(), out)));
    }

    private static Refusal gone(Run run) {
        return Refusal.unknown("run", run.id().toString());
    }
}
