package io.roadcast.metrics.api;

import io.roadcast.metrics.store.Asset;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.InputLog;
import io.roadcast.metrics.store.ResultStore;
import io.roadcast.metrics.store.Run;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Input")
final class RepeatRoutes {

    private final ResultStore results;
    private final AssetStore assets;
    private final InputLog log;

    RepeatRoutes(ResultStore results, AssetStore assets, InputLog log) {
        this.results = results;
        this.assets = assets;
        this.log = log;
    }

    @GetMapping("/api/v1/runs/{id}/scenario")
    @Operation(summary = "Get a run's scenario with its defaults, and without the input that it was given on the way")
    void getScenario(@PathVariable String id, HttpServletResponse response) throws IOException {
        String yaml =
                results.submittedYaml(Refusal.idOrUnknown("run", id)).orElseThrow(() -> Refusal.unknown("run", id));
        response.setContentType(MediaType.APPLICATION_YAML_VALUE);
        response.getOutputStream().write(yaml.getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/api/v1/runs/{id}/repeat.zip")
    @Operation(
            summary = "Get all that it takes to repeat a run offline",
            description = "Its scenario, its input so far, and those of its assets that have not been deleted.")
    void getRepeat(@PathVariable String id, HttpServletResponse response) throws IOException {
        Run run = Refusal.runOrUnknown(results, id);
        String yaml = results.scenarioYaml(run.id()).orElseThrow(() -> Refusal.unknown("run", id));
        response.setContentType("application/zip");
        // Closed only on success, because closing tells the client that it has the whole file.
        ZipOutputStream zip = new ZipOutputStream(response.getOutputStream());
        zip.setLevel(Deflater.BEST_SPEED);
        Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        zip.putNextEntry(new ZipEntry("scenario.yaml"));
        text.append(yaml).flush();
        if (log.hasFixes(run.id())) {
            zip.putNextEntry(new ZipEntry(InputLog.FED));
            log.writeFed(run.id(), text);
            text.flush();
        }
        for (Asset asset : assets.neededBy(run.id())) {
            zip.putNextEntry(new ZipEntry(asset.id()));
            try (InputStream content = assets.open(asset)) {
                content.transferTo(zip);
            }
        }
        Refusal.runOrUnknown(results, id);
        text.close();
    }
}
