package io.roadcast.cli;

import io.roadcast.cli.remote.ServerFailure;
import io.roadcast.core.BadInputException;
import io.roadcast.metrics.page.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Puts a report and its charts beside results that are already in place, so that its failure cannot cost them. */
public final class ReportFiles {

    /** Makes a report's files, by path. */
    public interface Source {
        Map<String, String> files() throws IOException, InterruptedException;
    }

    private ReportFiles() {}

    /** An earlier report goes even if this one fails, because it shows other results. */
    public static void replace(Path path, Source source, Consumer<String> warnings) throws InterruptedException {
        try (ResultFolder folder = ResultFolder.at(path)) {
            removeEarlier(path);
            for (Map.Entry<String, String> file : source.files().entrySet()) {
                folder.draft(file.getKey(), file.getValue());
            }
            folder.publish();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            String cause = e instanceof BadInputException || e instanceof ServerFailure ? e.getMessage() : e.toString();
            warnings.accept("the results are written, but " + Page.FILE + " is not: " + cause);
        }
    }

    /** Takes only the charts that the earlier page names, so a user's own files among them stay. */
    private static void removeEarlier(Path folder) throws IOException {
        Path page = folder.resolve(Page.FILE);
        if (Files.isRegularFile(page)) {
            for (String name : Page.filesOf(Files.readString(page, StandardCharsets.ISO_8859_1))
                    .keySet()) {
                if (Files.isRegularFile(folder.resolve(name))) {
                    Files.delete(folder.resolve(name));
                }
            }
        }
    }
}
