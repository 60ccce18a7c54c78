package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;

/** The example in the repository. Its jar exists once Maven has packaged it, so only integration tests may use that. */
public final class ExamplePlugin {

    public static final String NAME = "counter-flooding";
    public static final Path FOLDER = Path.of(System.getProperty("roadcast.root"), "examples", NAME);
    public static final Path JAR = FOLDER.resolve("target/" + NAME + ".jar");

    /** The waits are long, so that vehicles change zone with their timers running. */
    private static final String SCENARIO = """
            {duration: 4 s, map: {highway: {length: 1 km}}, radio: {range: 100 m, latency: 50 ms},
             hazards: [{kind: accident, at: [900 m, 0 m], every: 0.5 s, reach: 1 km, deadline: 2 s}],
             protocol: {name: counter-flooding, wait: 1 s}}""";

    private ExamplePlugin() {}

    /** One zone here against four on a server that has the jar. The command that submits it does not. */
    public static void assertSameResultOn(String server, Path folder) throws IOException {
        Path scenario = Files.writeString(folder.resolve("example.yaml"), SCENARIO);

        JsonNode here =
                Invocation.summaryOf(scenario, folder.resolve("here"), "--plugins", JAR.toString(), "--set", "zones=1");
        JsonNode there =
                Invocation.summaryOf(scenario, folder.resolve("there"), "--server", server, "--set", "zones=4");

        assertThat(here.path("notified").asInt()).isGreaterThan(50);
        assertThat(there.path("digest")).isEqualTo(here.path("digest"));
    }
}
