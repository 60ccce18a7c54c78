package io.roadcast.metrics.control;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.core.input.scenario.SweepReader;
import io.roadcast.core.plan.Recording;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.chart.RoadSketch;
import io.roadcast.metrics.store.Asset;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.NewRun;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.util.FileSystemUtils;

/** A temporary folder in which one submission is checked. Its path appears in no message. */
final class Workspace implements AutoCloseable {

    private static final long LEAST_LIVE_LATENCY_US = 20_000;

    private final AssetStore store;
    private final Path folder;

    /** All points of a sweep get the same upload of a name, even if a newer one arrives meanwhile. */
    private final Map<String, Asset> byName = new LinkedHashMap<>();

    private final Map<String, Asset> named = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<MapSpec, RoadSketch> sketches = new LinkedHashMap<>();
    private final RunLoader loader = RunLoader.forUploads();

    Workspace(AssetStore store) throws IOException {
        this.store = store;
        folder = Files.createTempDirectory("roadcast-submission-")
                .toAbsolutePath()
                .normalize();
    }

    SweepFile read(byte[] body, List<Protocol> protocols) throws IOException {
        Path file = Files.write(folder.resolve("scenario"), body);
        try {
            return new SweepReader(protocols).readSubmitted(file, this::placeOf, this::warn);
        } catch (BadInputException e) {
            throw inUsersTerms(e);
        }
    }

    private Path placeOf(String typed) {
        String name = Asset.checkedName(typed);
        Asset asset = byName.computeIfAbsent(
                name,
                unknown -> store.withId(name.toLowerCase(Locale.ROOT))
                        .or(() -> store.newestCalled(name))
                        .orElseThrow(() -> new IllegalArgumentException("no asset has the name or id \"" + name
                                + "\". Upload it with POST /api/v1/assets?name=NAME")));
        named.putIfAbsent(asset.id(), asset);
        return folder.resolve(asset.id());
    }

    String yamlOf(SweepFile sweep) {
        return sweep.toYaml(folder);
    }

    /** A run that does not fit its map or trace comes back with its refusal. */
    NewRun load(SweepFile.Run run, boolean recordsPositions, boolean alone) throws IOException {
        Scenario scenario = run.scenario();
        if (scenario.isPaced() && scenario.radio().latencyUs() < LEAST_LIVE_LATENCY_US) {
            warn(
                    "live: each radio.latency takes two trips through Kafka, so below 20 ms a run seldom keeps pace with the clock");
        }
        String yaml = ScenarioWriter.toYaml(scenario, folder);
        // A key that the scenario's models ignore names an asset that the run does not need.
        List<Asset> assets = named.values().stream()
                .filter(asset -> yaml.contains(asset.id()))
                .toList();
        for (Asset asset : assets) {
            if (!Files.exists(folder.resolve(asset.id()))) {
                try (InputStream content = store.open(asset)) {
                    Files.copy(content, folder.resolve(asset.id()));
                }
            }
        }
        try {
            RunPlan plan = loader.plan(scenario, Recording.positionsIf(recordsPositions), this::warn);
            RoadSketch roads = sketches.computeIfAbsent(scenario.map(), map -> RoadSketch.of(plan.network()));
            return new NewRun(run.point(), scenario, yaml, assets, NewRun.Shape.of(plan, alone), roads, null);
        } catch (BadInputException e) {
            return new NewRun(
                    run.point(),
                    scenario,
                    yaml,
                    assets,
                    NewRun.Shape.NONE,
                    RoadSketch.NONE,
                    inUsersTerms(e).getMessage());
        }
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void warn(String warning) {
        warnings.add(inUsersTerms(warning));
    }

    private BadInputException inUsersTerms(BadInputException fault) {
        return new BadInputException(inUsersTerms(String.valueOf(fault.getMessage())), fault);
    }

    private String inUsersTerms(String message) {
        String plain = message.replace(folder + folder.getFileSystem().getSeparator(), "");
        for (Asset asset : named.values()) {
            plain = plain.replace(asset.id(), asset.name());
        }
        return plain;
    }

    @Override
    public void close() throws IOException {
        FileSystemUtils.deleteRecursively(folder);
    }
}
