package io.roadcast.metrics.control;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.store.Asset;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.NewRun;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/** A temporary folder in which one submission is checked. Its path appears in no message. */
final class Workspace implements AutoCloseable {

    private final AssetStore store;
    private final Path folder;
    private final Map<String, Asset> named = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Workspace(AssetStore store) throws IOException {
        this.store = store;
        folder = Files.createTempDirectory("roadcast-submission-")
                .toAbsolutePath()
                .normalize();
    }

    Scenario read(byte[] body, List<Protocol> protocols) throws IOException {
        Path file = Files.write(folder.resolve("scenario"), body);
        try {
            return new ScenarioReader(protocols).readSubmitted(file, this::placeOf, this::warn);
        } catch (BadInputException e) {
            throw inUsersTerms(e);
        }
    }

    private Path placeOf(String typed) {
        String name = Asset.checkedName(typed);
        Asset asset = store.withId(name.toLowerCase(Locale.ROOT))
                .or(() -> store.newestCalled(name))
                .orElseThrow(() -> new IllegalArgumentException(
                        "no asset has the name or id \"" + name + "\". Upload it with POST /api/v1/assets?name=NAME"));
        named.putIfAbsent(asset.id(), asset);
        return folder.resolve(asset.id());
    }

    NewRun load(Scenario scenario, boolean recordsPositions) throws IOException {
        String yaml = ScenarioWriter.toYaml(scenario, folder);
        // A key that the scenario's models ignore names an asset that the run does not need.
        List<Asset> assets = named.values().stream()
                .filter(asset -> yaml.contains(asset.id()))
                .toList();
        for (Asset asset : assets) {
            try (InputStream content = store.open(asset)) {
                Files.copy(content, folder.resolve(asset.id()));
            }
        }
        try {
            return new NewRun(RunLoader.load(scenario, recordsPositions, this::warn), yaml, assets);
        } catch (BadInputException e) {
            throw inUsersTerms(e);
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
