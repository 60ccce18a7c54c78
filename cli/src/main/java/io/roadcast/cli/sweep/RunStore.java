package io.roadcast.cli.sweep;

import io.roadcast.api.Protocol;
import io.roadcast.cli.Plugins;
import io.roadcast.cli.ResultFolder;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.sweep.Trial;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import tools.jackson.core.JacksonException;

/**
 * A sweep's finished runs, each in a folder that is named after all that its result depends on. A folder appears whole
 * or not at all, so a sweep that is killed at any moment can go on from what is there.
 */
final class RunStore {

    private static final String DRAFT_PREFIX = ".unfinished-";
    private static final String MAKER = "made-by.txt";
    private static final int HASH_DIGITS = 16;

    /** Writes a run's summary and tables. */
    interface Work {
        void writeTo(Path folder) throws IOException, InterruptedException;
    }

    private final Path root;
    private final SweepFile sweep;
    private final List<Protocol> protocols;
    private final Map<String, String> fileHashes = new HashMap<>();
    private final Map<String, Long> fileDates = new HashMap<>();

    /** Reads each of the sweep's files, and writes nothing. */
    RunStore(Path root, SweepFile sweep, List<Protocol> protocols) {
        this.root = root;
        this.sweep = sweep;
        this.protocols = protocols;
        for (String file : sweep.files()) {
            fileDates.put(file, dateOf(file));
            fileHashes.put(file, Fingerprints.ofFile(Path.of(file)));
        }
    }

    private static long dateOf(String file) {
        return Path.of(file).toFile().lastModified();
    }

    /** A run that read other content than its name stands for would pass for the right one ever after. */
    void requireUnchangedFiles(Scenario scenario) {
        for (String file : scenario.files()) {
            if (!Objects.equals(fileDates.get(file), dateOf(file))
                    && !Fingerprints.ofFile(Path.of(file)).equals(hashOf(file))) {
                throw new IllegalStateException(file + " has changed since the sweep began");
            }
        }
    }

    /** Removes what a killed sweep left half written. The caller holds the folder's lock. */
    void dropDrafts() throws IOException {
        try (Stream<Path> entries = Files.list(root)) {
            for (Path entry : entries.toList()) {
                if (String.valueOf(entry.getFileName()).startsWith(DRAFT_PREFIX)) {
                    PathUtils.deleteDirectory(entry);
                }
            }
        }
    }

    /** Points that come to the same scenario share their runs. */
    String nameOf(Scenario scenario) {
        String yaml = ScenarioWriter.toYaml(scenario, this::hashOf).replaceFirst("(?m)^name: .*\n", "");
        String protocol = scenario.protocol().name();
        String hash = DigestUtils.sha256Hex(yaml + Plugins.fingerprintOf(Protocols.named(protocols, protocol)));
        return protocol.replaceAll("[^A-Za-z0-9]+", "-") + "-seed" + scenario.seed() + "-"
                + hash.substring(0, HASH_DIGITS);
    }

    String hashOf(String file) {
        return Objects.requireNonNull(fileHashes.get(file));
    }

    /** What made the run's results: a build of the program, or a run on a server. Empty if there are none to use. */
    Optional<String> makerOf(SweepFile.Run run) {
        try {
            finished(run);
            return Optional.of(
                    Files.readString(root.resolve(nameOf(run.scenario())).resolve(MAKER))
                            .strip());
        } catch (IOException | JacksonException | IllegalArgumentException absentOrDamaged) {
            return Optional.empty();
        }
    }

    Trial finished(SweepFile.Run run) throws IOException {
        String name = nameOf(run.scenario());
        return Trial.finished(
                run.point(),
                run.scenario().seed(),
                root.getFileName() + "/" + name,
                Files.readString(root.resolve(name).resolve(ResultFolder.SUMMARY)),
                Files.readString(root.resolve(name).resolve(ResultFolder.DISTRIBUTIONS)),
                sweep.design().bins());
    }

    void add(Scenario scenario, String maker, Work work) throws IOException, InterruptedException {
        Path folder = root.resolve(nameOf(scenario));
        Path draft = Files.createDirectory(root.resolve(DRAFT_PREFIX + folder.getFileName()));
        try {
            work.writeTo(draft);
            Files.writeString(draft.resolve(ResultFolder.SCENARIO), ScenarioWriter.toYaml(scenario, folder));
            Files.writeString(draft.resolve(MAKER), maker + "\n");
            flushToDisk(draft);
            if (Files.exists(folder)) {
                // Without its maker a half-deleted folder cannot pass for a finished run.
                Files.deleteIfExists(folder.resolve(MAKER));
                PathUtils.deleteDirectory(folder);
            }
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            if (Files.exists(draft)) {
                PathUtils.deleteDirectory(draft);
            }
        }
    }

    /** After a power cut, a folder that has its name must have its content too. */
    private static void flushToDisk(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(false);
                }
            }
        }
    }
}
