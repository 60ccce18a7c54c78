package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The {@code run} command, as the reference that a server's results are compared with. */
public final class LocalRuns {

    private LocalRuns() {}

    /** Runs a scenario whose files lie in a folder, and returns the folder of its results. */
    public static Path run(Path folder, String scenario, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), scenario);
        Path out = Files.createTempDirectory(folder, "results");
        List<String> arguments =
                new ArrayList<>(List.of("run", file.toString(), "--out", out.toString(), "--threads", "1"));
        arguments.addAll(List.of(options));
        StringWriter said = new StringWriter();
        int status = Main.execute(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new));
        assertThat(status).as(said.toString()).isZero();
        return out;
    }
}
