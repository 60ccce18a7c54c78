package io.roadcast.cli;

import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The {@code idm} model through the command, on shipped scenarios and real maps. {@code bench/traffic} runs longer. */
class RealTrafficTest {

    private static final Path SCENARIOS = Path.of(System.getProperty("roadcast.root"), "scenarios");

    @TempDir
    Path folder;

    private static Path data(String name) {
        String data = System.getProperty("roadcast.data", "");
        assumeTrue(!data.isEmpty(), "set -Droadcast.data to the folder that holds maps/ and sumo/");
        return Path.of(data, name);
    }

    private JsonNode run(Path scenario, String... options) throws IOException {
        return summaryOf(scenario, folder.resolve("out"), options);
    }

    private Path quiet(String traffic) throws IOException {
        return Files.writeString(
                folder.resolve("quiet.yaml"),
                "{protocol: none, radio: {latency: 100 ms}, traffic: {equipped: 0, " + traffic + "}}");
    }

    private static void assertOrderly(JsonNode summary) {
        assertThat(List.of("/collisions", "/traffic/redLightsRun", "/traffic/gridlocked"))
                .allMatch(key -> summary.at(key).asInt() == 0);
        assertThat(summary.at("/traffic/meanSpeedMps").asDouble()).isGreaterThan(2);
    }

    @Test
    void theJunctionCrashHappensWithoutAWarningAndIsAvoidedWithOne() throws IOException {
        Path scenario = SCENARIOS.resolve("junction-crash.yaml");

        assertThat(run(scenario, "--set=protocol=none").get("collisions").asInt())
                .isOne();
        assertThat(run(scenario).get("collisions").asInt()).isZero();
    }

    @Test
    void warningsPreventThePileUpWhichClearWeatherDoesNotHave() throws IOException {
        Path scenario = SCENARIOS.resolve("pile-up.yaml");

        assertThat(run(scenario, "--set=duration=30", "--set=protocol=none")
                        .get("collisions")
                        .asInt())
                .isGreaterThan(8);
        assertThat(run(scenario, "--set=duration=30").get("collisions").asInt()).isLessThan(2);
        assertThat(run(scenario, "--set=duration=30", "--set=protocol=none", "--set=drivers.visibility=1 km")
                        .get("collisions")
                        .asInt())
                .isZero();
    }

    @Test
    void aClosedLoopRunReplaysFromItsRecordingToTheSameOutcomesAndRepeatsFromItsScenario() throws IOException {
        Path first = folder.resolve("first");
        JsonNode original = summaryOf(
                SCENARIOS.resolve("city.yaml"),
                first,
                "--record=positions",
                "--set=duration=25",
                "--set=measure.from=0",
                "--set=map.grid={columns: 5, rows: 5, signals: true}",
                "--set=protocol=no-ack",
                "--set=traffic.trips=[{count: 12, every: 3 s, from: [202, 50], type: truck}]");

        assertThat(original.get("notified").asInt()).isPositive();
        assertThat(run(first.resolve("scenario.yaml")).get("digest")).isEqualTo(original.get("digest"));
        JsonNode replay = run(first.resolve("scenario.yaml"), "--set=traffic.trace=" + first.resolve("positions.csv"));
        assertThat(folder.resolve("out/outcomes.csv")).hasSameTextualContentAs(first.resolve("outcomes.csv"));
        assertThat(replay.get("framesReceived")).isEqualTo(original.get("framesReceived"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"aberdeen.osm.gz", "helsinki.osm.pbf", "manhattan-110th-street.osm", "reno.osm.pbf"})
    void aRealMapRunsInGoodOrderAndAlikeInOneZoneAndMany(String name) throws IOException {
        Path scenario = quiet("model: idm, " + (name.startsWith("reno") ? "vehicles: 400" : "density: 10"));
        String map = "--map=" + data("maps").resolve(name);

        JsonNode summary = run(scenario, map, "--set=duration=30", "--set=zones=1");

        assertOrderly(summary);
        assertThat(run(scenario, map, "--set=duration=30", "--set=zones=8").get("digest"))
                .isEqualTo(summary.get("digest"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bologna-acosta/run.sumocfg", "erlangen/erlangen.sumo.cfg"})
    void aSumoScenarioRunsInGoodOrderAndAlikeInOneZoneAndMany(String name) throws IOException {
        Path scenario = quiet("sumo: '" + data("sumo").resolve(name) + "'");
        String duration = "--set=duration=" + (name.startsWith("bologna") ? 120 : 300);

        JsonNode summary = run(scenario, duration, "--set=zones=1");

        assertOrderly(summary);
        assertThat(summary.get("arrived").asInt()).isPositive();
        assertThat(run(scenario, duration, "--set=zones=6").get("digest")).isEqualTo(summary.get("digest"));
    }
}
