package io.roadcast.transport;

import io.roadcast.core.BadInputException;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.stage.StageFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;

/** A replica's plans and stage factories: one for each run, kept for as long as one of its partitions needs it. */
final class RunModels {

    record Model(RunPlan plan, StageFactory stages, String scenarioYaml) {}

    /** One run's place in the cache. Threads that want the same run wait for one load, and others do not wait. */
    private final class Slot {
        int holders;
        private @Nullable Model model;

        synchronized Model model(RunOrder order) {
            if (model == null) {
                model = load(order);
            }
            return model;
        }
    }

    private final HostedService hosted;
    private final AssetTopic assets;
    private final Map<Long, Slot> slots = new HashMap<>();

    RunModels(HostedService hosted, AssetTopic assets) {
        this.hosted = hosted;
        this.assets = assets;
    }

    /** Each call that returns must be matched by one {@link #release}. */
    Model acquire(RunOrder order) {
        Slot slot;
        synchronized (this) {
            slot = slots.computeIfAbsent(order.key(), key -> new Slot());
            slot.holders++;
        }
        try {
            return slot.model(order);
        } catch (RuntimeException | Error e) {
            release(order.key());
            throw e;
        }
    }

    synchronized void release(long run) {
        slots.computeIfPresent(run, (key, slot) -> --slot.holders == 0 ? null : slot);
    }

    synchronized int size() {
        return slots.size();
    }

    private Model load(RunOrder order) {
        try {
            Path folder = Files.createTempDirectory("roadcast-assets-");
            try {
                for (AssetRef asset : order.assets()) {
                    assets.download(asset, folder);
                }
                return plan(order, folder);
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot keep the run's files in the temporary folder: " + e, e);
        }
    }

    /** Whoever accepted the run has passed its warnings on to the user. */
    private Model plan(RunOrder order, Path folder) {
        Scenario scenario = hosted.protocols().isEmpty()
                ? ScenarioReader.parseWithoutProtocol(order.scenarioYaml(), folder)
                : new ScenarioReader(hosted.protocols())
                        .parse(order.scenarioYaml(), folder, "scenario.yaml", Overrides.NONE, warning -> {});
        RunPlan plan = RunLoader.forUploads().plan(scenario, order.recording(), warning -> {});
        if (plan.zoning().count() != order.zones()) {
            throw new BadInputException("this replica plans " + plan.zoning().count() + " zones and the run has "
                    + order.zones() + ". All services must be of the same release");
        }
        return new Model(plan, hosted.stages().apply(plan), ScenarioWriter.toYaml(scenario, folder));
    }
}
