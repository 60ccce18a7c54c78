package io.roadcast.metrics.api;

import io.roadcast.metrics.page.Page;
import io.roadcast.metrics.store.SweepStore;
import io.roadcast.metrics.sweep.SweepReport;
import io.roadcast.metrics.sweep.SweepResult;
import io.roadcast.metrics.sweep.SweepTables;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Experiments")
final class SweepRoutes {

    private static final String NAMES = "sweep.csv, differences.csv, runs.csv, report.html or scenario.yaml";

    private final SweepStore sweeps;

    SweepRoutes(SweepStore sweeps) {
        this.sweeps = sweeps;
    }

    @GetMapping("/api/v1/experiments/{id}/files/{name}")
    @Operation(summary = "Get a sweep's " + NAMES, description = "All its runs must have ended.")
    void getSweepFile(@PathVariable String id, @PathVariable String name, HttpServletResponse response)
            throws IOException {
        SweepResult result = sweeps.result(Refusal.idOrUnknown("experiment", id))
                .orElseThrow(() -> new Refusal(
                        HttpStatus.NOT_FOUND,
                        "no experiment with a sweep section has the id " + id
                                + ". A single run's files are under /runs/{id}/files"));
        if (name.equals(Page.FILE)) {
            Pages.send(SweepReport.html(result), response);
            return;
        }
        StringWriter text = new StringWriter();
        if (SweepTables.NAMES.contains(name)) {
            SweepTables.write(name, result, text);
            response.setContentType(ResultFiles.CSV + ";charset=UTF-8");
        } else if (name.equals("scenario.yaml")) {
            text.write(result.sweepYaml());
            response.setContentType(MediaType.APPLICATION_YAML_VALUE);
        } else {
            throw new Refusal(HttpStatus.NOT_FOUND, "a sweep has no file \"" + name + "\", expected " + NAMES);
        }
        response.getOutputStream().write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
