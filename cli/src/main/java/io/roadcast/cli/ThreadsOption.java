package io.roadcast.cli;

import io.roadcast.core.BadInputException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
public final class ThreadsOption {

    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. Results do not depend on it.")
    @Nullable
    Integer given;

    public int count() {
        if (given != null && (given < 1 || given > MAX_THREADS)) {
            throw new BadInputException("--threads " + given + ": expected 1 to " + MAX_THREADS);
        }
        return given == null ? Runtime.getRuntime().availableProcessors() : given;
    }

    public void warnIfGivenForServer(Consumer<String> warnings) {
        if (given != null) {
            warnings.accept("--threads is ignored, the server has its own");
        }
    }
}
