package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One call of the program, as a user sees it. */
public record Invocation(int status, String out, String err) {

    public static Invocation run(Path scenario, Path results, String... options) {
        return command("run", scenario.toString(), results, options);
    }

    public static Invocation sweep(Path scenario, Path results, String... options) {
        return command("sweep", scenario.toString(), results, options);
    }

    public static Invocation command(String name, String subject, Path results, String... options) {
        return of(Stream.concat(Stream.of(name, subject, "--out", results.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    public static Invocation of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Runs a scenario that has to succeed, and returns its summary. */
    public static JsonNode summaryOf(Path scenario, Path results, String... options) throws IOException {
        Invocation run = run(scenario, results, options);
        assertThat(run.status()).as(run.err()).isZero();
        return new JsonMapper().readTree(Files.readString(results.resolve("summary.json")));
    }
}
