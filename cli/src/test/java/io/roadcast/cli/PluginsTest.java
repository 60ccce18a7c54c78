package io.roadcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Protocol;
import io.roadcast.protocol.app.plugin.PluginPath;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PluginsTest {

    private static final String MINE = "mine.Mine";
    private static PluginJars jars;

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        jars = new PluginJars(classes);
    }

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("run.yaml"), """
                {duration: 3 s, map: {highway: {length: 1 km}}, radio: {range: 100 m, latency: 50 ms}, protocol: mine,
                 hazards: [{kind: accident, at: [900 m, 0 m], deadline: 2 s}]}""");
    }

    private Path jar(String name, Map<String, byte[]> entries) throws IOException {
        return PluginJars.write(folder.resolve(name), entries);
    }

    private JsonNode summary(Path jar, int zones) throws IOException {
        return Invocation.summaryOf(
                scenario, folder.resolve("z" + zones), "--plugins", "" + jar, "--set", "zones=" + zones);
    }

    private String refusal(String... options) {
        Invocation run = Invocation.run(scenario, folder.resolve("out"), options);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).doesNotContain("\tat ");
        assertThat(folder.resolve("out/summary.json")).doesNotExist();
        return run.err();
    }

    private String refusal(Path plugin) {
        String message = refusal("--plugins", plugin.toString());
        assertThat(message).contains("plug-in " + plugin);
        return message;
    }

    @Test
    void aPluginRunsAndItsAgentsSurviveHandOver() throws IOException {
        Path jar = jar("my protocol, é.jar", jars.listing("\uFEFF# Mine\r\n\r\n " + MINE + " # the one\r\n"));

        JsonNode whole = summary(jar, 1);

        assertThat(whole.path("notified").asInt()).isGreaterThan(10);
        assertThat(summary(jar, 8).path("digest")).isEqualTo(whole.path("digest"));
    }

    @Test
    void theOptionRepeatsTakesFoldersAndMayComeBeforeTheCommand() throws IOException {
        Path mine = jar("mine.jar", jars.listing(MINE));
        Path more = Files.createDirectory(folder.resolve("more"));
        Map<String, byte[]> other = jars.listing("");
        other.put(PluginJars.SERVICE_FILE, (MINE + "$Other").getBytes(StandardCharsets.UTF_16));
        jar("more/other.JAR", other);
        Files.writeString(more.resolve("._other.jar"), "left by macOS");
        StringWriter out = new StringWriter();
        String[] arguments = {"--plugins", "" + mine, "protocols", "--plugins", "" + more, "--plugins", "" + more};

        assertThat(Main.execute(new PrintWriter(out), new PrintWriter(out), arguments))
                .as("%s", out)
                .isZero();
        assertThat(out.toString().lines()).containsOnlyOnce("flooding", "mine", "other");
    }

    @Test
    void aFingerprintFollowsTheContentAlone() throws IOException {
        TreeMap<String, byte[]> entries = new TreeMap<>(jars.listing(MINE));
        String first = Plugins.fingerprintOf(mineIn(jar("a.jar", entries)));

        assertThat(Plugins.fingerprintOf(mineIn(jar("b.jar", entries.descendingMap()))))
                .isEqualTo(first)
                .hasSize(64);
        entries.put("table.txt", new byte[1]);
        assertThat(Plugins.fingerprintOf(mineIn(jar("a.jar", entries)))).isNotEqualTo(first);
        assertThat(Plugins.fingerprintOf(Protocols.installed().get(0))).isEmpty();
    }

    @Test
    void aLoadedPluginNoLongerNeedsItsJar() throws IOException {
        Path jar = jar("mine.jar", jars.listing(MINE));
        Protocol mine = mineIn(jar);

        Files.writeString(jar, "being rebuilt");

        assertThat(mine.configure(null).get().getClass().getName()).isEqualTo(MINE + "$Relay");
    }

    private static Protocol mineIn(Path jar) {
        return Protocols.named(PluginPath.protocols(List.of(jar)), "mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | names no class
            Mine                        | Mine, which is not in the jar. Did you mean mine.Mine\\?
            mine.Mine.Other             | Did you mean mine.Mine\\$Other\\?
            mine.Mine$Relay             | does not implement io.roadcast.api.Protocol
            mine.Mine$Hidden            | has to be public
            mine.Mine$Demanding         | needs a public constructor with no arguments
            mine.Mine$ThrowsWhenMade    | failed to load: .*out of order, at mine.Mine.fail\\(Mine.java:\\d+\\)
            mine.Mine$ThrowsWhenLoaded  | failed to load: .*3 km.*<clinit>
            mine.Mine$Peeks             | needs the class io.roadcast.core.stage.Service
            mine.Mine$Clashes           | two protocols are called No_Ack: the built-in no-ack and mine.Mine\\$Clashes
            mine.Mine$BadName           | name\\(\\) is "../mine", expected a letter
            mine.Mine$NullParameters    | parameters\\(\\) is or holds null
            mine.Mine$NameParameter     | no parameter can be called name
            mine.Mine$TwinParameters    | two parameters are called a-b
            mine.Mine$BadDefault        | a default is wrong: n: expected 1 to 9
            mine.Mine$ThrowsInDefault   | failed to load: .*out of order
            mine.Mine$ThrowsInConfigure | protocol 'mine' failed in configure: .*out of order, at mine.Mine.fail
            mine.Mine$NoAgent           | protocol 'mine' failed in vehicle .*returned null
            mine.Mine$ThrowsInAgent     | protocol 'mine' failed in vehicle \\d+ at 0.0 s: .*out of order, at mine.Mine.fail
            mine.Mine$HoldsLambda       | an agent cannot hold a .*in the field held
            mine.Mine$HoldsThread       | an agent cannot hold a java.lang.Thread.*in the field held
            """)
    void aFaultyProtocolIsNamedWithItsCause(String listed, String cause) throws IOException {
        assertThat(refusal(jar("mine.jar", jars.listing(listed)))).containsPattern(cause);
    }

    @Test
    void whatIsNoJarIsNamed() throws IOException {
        assertThat(refusal(folder.resolve("missing.jar"))).contains("no such file or folder");
        assertThat(refusal(scenario)).contains("not a jar");
        assertThat(refusal(folder)).contains("no .jar file in this folder");
        assertThat(refusal("--plugins", "")).contains("is empty");
    }

    @Test
    void aJarThatIsBuiltWronglyIsNamed() throws IOException {
        Map<String, byte[]> entries = jars.listing(MINE);
        byte[] newer = entries.get("mine/Mine.class").clone();
        newer[7] = 44 + 80;
        entries.put("mine/Mine.class", newer);
        assertThat(refusal(jar("newer.jar", entries))).contains("compiled for Java 80", "--release");

        entries.remove(PluginJars.SERVICE_FILE);
        assertThat(refusal(jar("unlisted.jar", entries))).contains("no file " + PluginJars.SERVICE_FILE);

        entries.put("io/roadcast/api/Protocol.class", new byte[0]);
        assertThat(refusal(jar("fat.jar", entries))).contains("a copy of protocol-api", "provided");
    }

    @Test
    void twoPluginsOfOneNameAreBothNamed() throws IOException {
        Path older = jar("mine-1.jar", jars.listing(MINE));
        Path newer = jar("mine-2.jar", jars.listing(MINE + "\n"));

        assertThat(refusal("--plugins", "" + folder)).contains("two protocols are called mine", "" + older, "" + newer);
    }

    @Test
    void anUnknownProtocolPointsAtTheOption() {
        assertThat(refusal()).contains("unknown protocol \"mine\"", "--plugins");
    }
}
