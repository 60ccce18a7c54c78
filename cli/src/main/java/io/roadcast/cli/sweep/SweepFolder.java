package io.roadcast.cli.sweep;

import io.roadcast.api.Protocol;
import io.roadcast.cli.ReportFiles;
import io.roadcast.cli.ResultFolder;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.metrics.sweep.SweepReport;
import io.roadcast.metrics.sweep.SweepResult;
import io.roadcast.metrics.sweep.SweepTables;
import io.roadcast.metrics.sweep.Trial;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;

/** Where a sweep keeps its runs and its results. One sweep at a time may work in it. */
public final class SweepFolder implements AutoCloseable {

    private static final String RUNS = "runs";
    private static final String LOCK = ".lock";
    private static final String IDENTITY = ".sweep";
    private static final String EXPERIMENT = ".experiment";

    private final Path path;
    private final SweepFile sweep;
    private final RunStore runs;
    private final FileChannel lock;

    private SweepFolder(Path path, SweepFile sweep, RunStore runs, FileChannel lock) {
        this.path = path;
        this.sweep = sweep;
        this.runs = runs;
        this.lock = lock;
    }

    public static SweepFolder open(Path path, SweepFile sweep, List<Protocol> protocols) {
        Path runsPath = path.resolve(RUNS);
        RunStore runs = new RunStore(runsPath, sweep, protocols);
        protectOtherFiles(path);
        try {
            Files.createDirectories(runsPath);
            FileChannel lock =
                    FileChannel.open(runsPath.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!acquire(lock)) {
                lock.close();
                throw new BadInputException(path + ": another sweep is at work there. Wait, or choose another --out.");
            }
            runs.dropDrafts();
            Files.writeString(runsPath.resolve(IDENTITY), identityOf(sweep));
            return new SweepFolder(path, sweep, runs, lock);
        } catch (IOException e) {
            throw ResultFolder.unusable(path, e);
        }
    }

    /** The folder under {@code results} that this very sweep has used, so that it resumes, or else a new one. */
    static Path defaultFor(SweepFile sweep) throws IOException {
        String stem = ResultFolder.stemOf(sweep.design().name()) + "-sweep";
        for (int number = 1; ; number++) {
            Path path = Path.of("results", number == 1 ? stem : stem + "-" + number);
            Path identity = path.resolve(RUNS).resolve(IDENTITY);
            if (!Files.exists(path)
                    || (Files.exists(identity) && Files.readString(identity).equals(identityOf(sweep)))) {
                return path;
            }
        }
    }

    private static String identityOf(SweepFile sweep) {
        return DigestUtils.sha256Hex(sweep.toYaml(file -> file));
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static void protectOtherFiles(Path path) {
        if (Files.exists(path.resolve(ResultFolder.SUMMARY))) {
            throw new BadInputException(path + " holds a single run's results. Choose another --out.");
        }
        Path scenario = path.resolve(ResultFolder.SCENARIO);
        if (Files.exists(scenario) && !Files.exists(path.resolve(SweepTables.RUNS))) {
            throw new BadInputException(scenario
                    + " is not from an earlier sweep, and the results would replace it. Choose another --out.");
        }
    }

    Path path() {
        return path;
    }

    SweepFile sweep() {
        return sweep;
    }

    RunStore runs() {
        return runs;
    }

    /** The unfinished experiment that a server has for this sweep, with these very files. */
    Optional<String> experiment() throws IOException {
        Path note = path.resolve(RUNS).resolve(EXPERIMENT);
        List<String> lines = Files.exists(note) ? Files.readAllLines(note) : List.of();
        return lines.size() == 2 && lines.get(0).equals(contentHash()) ? Optional.of(lines.get(1)) : Optional.empty();
    }

    void rememberExperiment(String id) throws IOException {
        Files.write(path.resolve(RUNS).resolve(EXPERIMENT), List.of(contentHash(), id));
    }

    void forgetExperiment() throws IOException {
        Files.deleteIfExists(path.resolve(RUNS).resolve(EXPERIMENT));
    }

    private String contentHash() {
        return DigestUtils.sha256Hex(sweep.toYaml(runs::hashOf));
    }

    /** Sums up the trials, and writes the tables and the report. */
    public SweepResult publish(List<Trial> trials, Consumer<String> warnings) throws IOException, InterruptedException {
        SweepResult result = SweepResult.of(
                sweep.design(),
                sweep.toYaml(path),
                ScenarioWriter.toYaml(sweep.runs().get(0).scenario(), path),
                trials);
        try (ResultFolder folder = ResultFolder.at(path)) {
            for (String table : SweepTables.NAMES) {
                try (Writer out = folder.draft(table)) {
                    SweepTables.write(table, result, out);
                }
            }
            folder.draft(ResultFolder.SCENARIO, result.sweepYaml());
            folder.publish();
        }
        ReportFiles.replace(path, () -> SweepReport.files(result), warnings);
        return result;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
