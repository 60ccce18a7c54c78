package io.roadcast.cli;

import static io.roadcast.cli.Invocation.run;
import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ShippedAndExtremeRunsTest {

    private static final Path SCENARIOS = Path.of(System.getProperty("roadcast.root"), "scenarios");
    private static final String SMALL = """
            duration: 2 s
            map: {grid: {columns: 3, rows: 3}}
            radio: {range: 70 m, latency: 20 ms}
            hazards: [{kind: speeding}]
            """;

    @TempDir
    Path folder;

    private static List<Path> filesIn(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> shippedScenarios() throws IOException {
        return filesIn(SCENARIOS, ".*\\.yaml");
    }

    @ParameterizedTest
    @MethodSource("shippedScenarios")
    void everyShippedScenarioRuns(Path scenario) throws IOException {
        JsonNode summary = summaryOf(scenario, folder, "--set", "duration=2 s", "--set", "measure.from=0 s");

        assertThat(summary.get("vehicles").asInt()).isPositive();
    }

    @Test
    void everyRealMapRunsAlikeInOneZoneAndManyOrSaysWhyItCannot() throws IOException {
        String data = System.getProperty("roadcast.data", "");
        assumeTrue(!data.isEmpty(), "set -Droadcast.data to the folder that holds maps/");
        Path scenario = Files.writeString(folder.resolve("small.yaml"), SMALL + "traffic: {density: 1}\n");
        int ran = 0;

        for (Path map : filesIn(Path.of(data, "maps"), ".*\\.osm.*")) {
            Path out = folder.resolve(map.getFileName().toString());
            Invocation run = run(scenario, out, "--map", map.toString(), "--set", "zones=1");
            if (run.status() == 0) {
                ran++;
                JsonNode zoned = summaryOf(scenario, out, "--map", map.toString(), "--set", "zones=16");
                assertThat(run.out()).as("%s", map).contains(zoned.get("digest").asString());
            } else {
                assertThat(run.status()).as(run.err()).isEqualTo(2);
                assertThat(run.err()).contains(map.getFileName() + " has no main road");
            }
        }
        assertThat(ran).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "traffic.vehicles=0",
                "traffic.vehicles=0; hazards=[]",
                "traffic.speed=0; hazards.0.speed=0",
                "traffic.speed=150; step=10 s; duration=30 s; map.grid.block=10 m",
                "traffic.equipped=0%",
                "traffic.turnShare=100%",
                "radio.latency=10 us; duration=30 ms",
                "radio.latency=10 s",
                "radio.range=10 km; hazards.0.incidentDistance=10 km",
                "radio.range=1 m; hazards.0.incidentDistance=0 m",
                "duration=1 ms",
                "step=1 ms; duration=200 ms",
                "hazards.0.start=1000 h; hazards.0.duration=1000 h",
                "map={highway: {length: 10 m}}; hazards.0.perMainRoad=20"
            })
    void extremeSettingsGiveOneResultWhateverTheZonesAndThreads(String settings) throws IOException {
        Path scenario = Files.writeString(folder.resolve("small.yaml"), SMALL);
        List<String> options = Stream.of(settings.split("; "))
                .map(set -> "--set=" + set)
                .collect(Collectors.toCollection(ArrayList::new));
        JsonNode plain = summaryOf(scenario, folder.resolve("plain"), options.toArray(String[]::new));

        options.addAll(List.of("--set=zones=7", "--threads=9"));

        assertThat(summaryOf(scenario, folder.resolve("zoned"), options.toArray(String[]::new))
                        .get("digest"))
                .isEqualTo(plain.get("digest"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "traffic.trace=cars.csv"})
    void farMoreZonesThanThereIsRoomForAreCutDownWithAWarning(String set) throws IOException {
        Path scenario = Files.writeString(folder.resolve("small.yaml"), SMALL);
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,1,200,0\n2,1,200,50\n");
        JsonNode plain = summaryOf(scenario, folder.resolve("plain"), "--set", set);

        Invocation run = run(scenario, folder.resolve("zoned"), "--set", set, "--set", "zones=4096");

        assertThat(run.err()).contains("warning: zones: the roads or the trace have room for 64");
        assertThat(run.out()).contains(plain.get("digest").asString());
    }
}
