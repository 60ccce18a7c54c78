package io.roadcast.metrics.api;

import io.roadcast.core.BadInputException;
import io.roadcast.metrics.report.Summary;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.OutcomeTable;
import io.roadcast.metrics.store.Page;
import io.roadcast.metrics.store.ResultStore;
import io.roadcast.metrics.store.Run;
import io.roadcast.metrics.store.Status;
import io.roadcast.metrics.store.ZoneSecond;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/runs/{id}")
@Tag(name = "Runs", description = "Results. All but the series need a finished run.")
final class RunRoutes {

    private final ResultStore results;
    private final OutcomeTable outcomes;
    private final ResultFiles files;

    RunRoutes(ResultStore results, OutcomeTable outcomes, ResultFiles files) {
        this.results = results;
        this.outcomes = outcomes;
        this.files = files;
    }

    @GetMapping("/summary")
    @Operation(summary = "Get the content of summary.json")
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = Summary.class)))
    void getSummary(@PathVariable String id, HttpServletResponse response) throws IOException {
        files.send(finished(id), ResultFiles.SUMMARY, response);
    }

    @GetMapping("/outcomes")
    @Operation(
            summary = "List the outcomes in order of due time",
            description = "With `Accept: text/csv`, the whole of outcomes.csv.")
    Page<OutcomeRow> listOutcomes(
            @PathVariable String id,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "100") int size) {
        return outcomes.page(finished(id).id(), new Page.Request(page, size)).map(OutcomeRow::of);
    }

    @GetMapping(path = "/outcomes", produces = ResultFiles.CSV)
    @Operation(hidden = true)
    void getOutcomesCsv(@PathVariable String id, HttpServletResponse response) throws IOException {
        files.send(finished(id), ResultFiles.OUTCOMES, response);
    }

    @GetMapping("/series")
    @Operation(summary = "List the counts for each simulated second and zone, as far as the run has come")
    Page<ZoneSecond> listSeries(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable Integer zone,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "100") int size) {
        Run run = find(id);
        if (zone != null && (zone < 0 || zone >= run.zones())) {
            throw new BadInputException("zone: expected 0 to " + (run.zones() - 1) + ", found " + zone);
        }
        return results.series(run.id(), zone, new Page.Request(page, size));
    }

    @GetMapping("/files/{name}")
    @Operation(
            summary =
                    "Get summary.json, outcomes.csv, delivery.csv, distributions.csv, positions.csv, fed.csv, report.html or scenario.yaml")
    void getFile(@PathVariable String id, @PathVariable String name, HttpServletResponse response) throws IOException {
        files.send(finished(id), name, response);
    }

    private Run find(String id) {
        return Refusal.runOrUnknown(results, id);
    }

    private Run finished(String id) {
        Run run = find(id);
        if (run.status() != Status.FINISHED) {
            throw new ConflictException("only a finished run has results, and this one's status is "
                    + run.status().word() + (run.error() == null ? "" : ": " + run.error()));
        }
        return run;
    }
}
