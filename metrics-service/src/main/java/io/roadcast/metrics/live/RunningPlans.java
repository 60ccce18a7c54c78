package io.roadcast.metrics.live;

import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.plan.Recording;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.metrics.store.Asset;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.ResultStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** The plans against which this replica checks input. Each is loaded with a run's first input, and dropped at its end. */
@Component
final class RunningPlans {

    /** Those who want the same run wait for one load, and nobody else waits. */
    private final class Slot {
        private @Nullable RunPlan plan;

        synchronized RunPlan plan(UUID run) {
            if (plan == null) {
                plan = load(run);
            }
            return plan;
        }
    }

    private final ResultStore results;
    private final AssetStore assets;
    private final Map<UUID, Slot> slots = new ConcurrentHashMap<>();

    RunningPlans(ResultStore results, AssetStore assets) {
        this.results = results;
        this.assets = assets;
    }

    RunPlan of(UUID run) {
        return slots.computeIfAbsent(run, key -> new Slot()).plan(run);
    }

    void keepOnly(List<UUID> running) {
        slots.keySet().retainAll(running);
    }

    private RunPlan load(UUID run) {
        String yaml = results.submittedYaml(run).orElseThrow(() -> new ConflictException("the run has been deleted"));
        try {
            Path folder = Files.createTempDirectory("roadcast-input-");
            try {
                for (Asset asset : assets.neededBy(run)) {
                    try (InputStream content = assets.open(asset)) {
                        Files.copy(content, folder.resolve(asset.id()));
                    }
                }
                return RunLoader.forUploads()
                        .plan(ScenarioReader.parseWithoutProtocol(yaml, folder), Recording.NOTHING, warning -> {});
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
