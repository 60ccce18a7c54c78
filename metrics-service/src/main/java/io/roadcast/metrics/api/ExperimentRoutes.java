package io.roadcast.metrics.api;

import io.roadcast.core.BadInputException;
import io.roadcast.metrics.control.Submissions;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.Experiment;
import io.roadcast.metrics.store.ExperimentQueries;
import io.roadcast.metrics.store.ExperimentStore;
import io.roadcast.metrics.store.Page;
import io.roadcast.metrics.store.Status;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/experiments")
@Tag(name = "Experiments", description = "Submitted scenarios")
final class ExperimentRoutes {

    private static final String KIND = "experiment";
    private static final long MAX_SCENARIO_BYTES = 1_000_000;

    private final Submissions submissions;
    private final ExperimentStore store;
    private final ExperimentQueries queries;

    ExperimentRoutes(Submissions submissions, ExperimentStore store, ExperimentQueries queries) {
        this.submissions = submissions;
        this.store = store;
        this.queries = queries;
    }

    @PostMapping(produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Submit a scenario, with or without a sweep",
            description = "With `record=positions`, the run also has positions.csv.")
    @RequestBody(
            required = true,
            description = "The scenario, in YAML or JSON",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                            schema = @Schema(type = "string", example = "duration: 30 s")))
    ResponseEntity<Submissions.Accepted> submitExperiment(
            @RequestParam(name = "record", required = false) @Nullable String recording, HttpServletRequest request)
            throws IOException, InterruptedException {
        if (recording != null && !recording.strip().equalsIgnoreCase("positions")) {
            throw new BadInputException("record: expected positions, found \"" + recording + '"');
        }

        Submissions.Accepted accepted =
                submissions.submit(Bodies.bytes(request, "scenario", MAX_SCENARIO_BYTES), recording != null);
        return ResponseEntity.created(URI.create(
                        "/api/v1/experiments/" + accepted.experiment().id()))
                .body(accepted);
    }

    @GetMapping
    @Operation(summary = "List the experiments, newest first")
    Page<Experiment> listExperiments(
            @RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "100") int size) {
        return queries.list(new Page.Request(page, size));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get an experiment's status, progress and runs")
    Experiment getExperiment(@PathVariable String id) {
        return queries.find(Refusal.idOrUnknown(KIND, id)).orElseThrow(() -> Refusal.unknown(KIND, id));
    }

    @PostMapping("/{id}/cancel")
    @Operation(summary = "Cancel an experiment that has not finished or failed")
    Experiment cancelExperiment(@PathVariable String id) {
        store.cancel(Refusal.idOrUnknown(KIND, id));
        Experiment experiment = getExperiment(id);
        if (experiment.status() != Status.CANCELLED) {
            throw new ConflictException(
                    "the experiment has already " + experiment.status().word());
        }
        return experiment;
    }

    @PostMapping("/{id}/resume")
    @Operation(summary = "Queue the runs that were cancelled or failed again, and keep those that finished")
    Experiment resumeExperiment(@PathVariable String id) {
        submissions.resume(Refusal.idOrUnknown(KIND, id));
        return getExperiment(id);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop an experiment, and delete it with its results")
    void deleteExperiment(@PathVariable String id) {
        if (!store.delete(Refusal.idOrUnknown(KIND, id))) {
            throw Refusal.unknown(KIND, id);
        }
    }
}
