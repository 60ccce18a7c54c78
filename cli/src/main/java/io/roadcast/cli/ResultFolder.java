package io.roadcast.cli;

import io.roadcast.core.BadInputException;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.report.ResultTables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/**
 * Where a run's files go. They are written aside and moved in only when all are whole, so a run that fails or is
 * interrupted leaves the folder as it was.
 */
public final class ResultFolder implements AutoCloseable {

    public static final String SUMMARY = "summary.json";
    public static final String OUTCOMES = "outcomes.csv";
    public static final String DELIVERY = "delivery.csv";
    public static final String DISTRIBUTIONS = "distributions.csv";
    public static final String POSITIONS = "positions.csv";
    public static final String SCENARIO = "scenario.yaml";

    /** The tables that every run has. */
    public static final List<String> TABLES = List.of(OUTCOMES, DELIVERY, DISTRIBUTIONS);

    /** Opens a result file by its name. */
    public interface Opener {
        Writer open(String name) throws IOException;
    }

    private final Path folder;

    /** The folders that were made for this run, innermost first. */
    private final List<Path> made;

    private final Path drafts;
    private final List<String> names = new ArrayList<>();
    private final Thread cleanUpOnSignal = new Thread(this::discardDrafts);

    private ResultFolder(Path folder, List<Path> made) throws IOException {
        this.folder = folder;
        this.made = made;
        drafts = Files.createTempDirectory(folder, ".unfinished-");
        Runtime.getRuntime().addShutdownHook(cleanUpOnSignal);
    }

    /** The folder that the user asked for. Files of an earlier run there are replaced when this one succeeds. */
    public static ResultFolder at(Path folder) {
        try {
            List<Path> missing = missingFolders(folder);
            Files.createDirectories(folder);
            return new ResultFolder(folder, missing);
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    /** A folder under {@code results} that no run has used. */
    static ResultFolder fresh(String runName) {
        String stem = stemOf(runName);
        Path parent = Path.of("results");
        try {
            List<Path> made = missingFolders(parent);
            Files.createDirectories(parent);
            for (int number = 1; ; number++) {
                Path folder = parent.resolve(number == 1 ? stem : stem + "-" + number);
                // Creating is the test, so two runs that start together cannot pick the same one.
                if (folder.toFile().mkdir()) {
                    made.add(0, folder);
                    return new ResultFolder(folder, made);
                }
                if (!Files.exists(folder)) {
                    throw new AccessDeniedException(folder.toString());
                }
            }
        } catch (IOException e) {
            throw unusable(parent, e);
        }
    }

    /** A scenario's name, as any file system takes it. */
    public static String stemOf(String name) {
        String stem = name.replaceAll("[^\\p{L}\\p{N}_-]+", "-").replaceAll("^-|-$", "");
        return stem.isEmpty() ? "run" : stem.substring(0, Math.min(60, stem.length()));
    }

    /** Writes each of {@link #TABLES}. */
    public static void writeTables(RunResult result, Opener files) throws IOException {
        try (Writer outcomes = files.open(OUTCOMES);
                Writer delivery = files.open(DELIVERY);
                Writer distributions = files.open(DISTRIBUTIONS)) {
            ResultTables.writeOutcomes(result, outcomes);
            ResultTables.writeDelivery(result, delivery);
            ResultTables.writeDistributions(result, distributions);
        }
    }

    private static List<Path> missingFolders(Path folder) {
        List<Path> missing = new ArrayList<>();
        for (Path path = folder; path != null && !Files.exists(path); path = path.getParent()) {
            missing.add(path);
        }
        return missing;
    }

    Path path() {
        return folder;
    }

    /** Whether a result file of this name would replace the given file. */
    boolean wouldReplace(String name, Path file) throws IOException {
        return Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), file);
    }

    /** A place for a file that is needed only until this folder is closed. */
    Path scratchFile(String name) {
        return drafts.resolve(name);
    }

    /** Where to write a result file for now. */
    synchronized Path draftFile(String name) throws IOException {
        names.add(name);
        Files.createDirectories(drafts.resolve(name).getParent());
        return drafts.resolve(name);
    }

    public synchronized Writer draft(String name) throws IOException {
        return Files.newBufferedWriter(draftFile(name));
    }

    public void draft(String name, String content) throws IOException {
        try (Writer out = draft(name)) {
            out.write(content);
        }
    }

    /** Moves the drafts in, in the order they were begun. */
    public synchronized void publish() throws IOException {
        for (String name : names) {
            if (Files.isDirectory(folder.resolve(name))) {
                throw new BadInputException(folder.resolve(name) + ": this is a folder, so the result cannot go there");
            }
        }
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() {
        discardDrafts();
        Runtime.getRuntime().removeShutdownHook(cleanUpOnSignal);
    }

    private synchronized void discardDrafts() {
        try {
            if (Files.exists(drafts)) {
                PathUtils.deleteDirectory(drafts);
            }
            // This fails, as it should, for a folder that holds the results or anything else.
            made.forEach(path -> path.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + drafts, e);
        }
    }

    public static BadInputException unusable(Path folder, IOException cause) {
        String reason = cause instanceof FileAlreadyExistsException
                ? "a file is in the way"
                : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new BadInputException(
                folder + ": cannot write results there (" + reason + "). Choose another --out.", cause);
    }
}
