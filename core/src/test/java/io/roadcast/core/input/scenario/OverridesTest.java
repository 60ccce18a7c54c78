package io.roadcast.core.input.scenario;

import static io.roadcast.core.input.scenario.Samples.FOLDER;
import static io.roadcast.core.input.scenario.Samples.READER;
import static io.roadcast.core.input.scenario.Samples.parse;
import static io.roadcast.core.input.scenario.Samples.refusal;
import static io.roadcast.core.input.scenario.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                    | Radio.RANGE = 70,5m       | radio: {range: 70.5}
            radio: {range: 70, loss: 1}           | radio.range=null          | radio: {loss: 1}
            traffic: {density: 60}                | traffic.vehicles=5        | traffic: {vehicles: 5}
            traffic: {vehicles: 5}                | traffic.density=60        | traffic: {density: 60}
            traffic: {speed: [10, 20]}            | traffic.speed.1=30        | traffic: {speed: [10, 30]}
            map: {file: a.osm}                    | map.highway.lanes=2       | map: {highway: {lanes: 2}}
            map: grid                             | map.grid.rows=3           | map: {grid: {rows: 3}}
            hazards: [{kind: slow, count: 2}]     | hazards[0].perMainRoad=3  | hazards: [{kind: slow, perMainRoad: 3}]
            hazards: [{kind: slow}]               | hazards.0.speed=[1, 2]    | hazards: [{kind: slow, speed: [1, 2]}]
            hazards: [{kind: slow}]               | hazards.1.kind=slow       | hazards: [{kind: slow}, {kind: slow}]
            hazards: [{kind: slow}]               | hazards=[]                | {}
            hazards: [&h {kind: slow}, *h]        | hazards.0.kind=speeding   | hazards: [{kind: speeding}, {kind: slow}]
            protocol: no-ack                      | protocol.period=1         | protocol: {name: no-ack, period: 1}
            protocol: {name: imp-ack, period: 1}  | protocol={name: no-ack}   | protocol: no-ack
            {}                                    | name=run #2               | name: "run #2"
            """)
    void aSetIsLikeEditingTheFile(String text, String set, String edited) {
        assertThat(parse(text, set)).isEqualTo(parse(edited));
    }

    @Test
    void aLaterSetOfOneKeyWins() {
        assertThat(parse("seed: 1", "seed=2", "SEED=3").seed()).isEqualTo(3);
    }

    @Test
    void anotherProtocolKeepsTheParametersThatItAlsoHas() {
        String text = "protocol: {name: imp-ack, period: 1 s, timeout: 3 s}";

        assertThat(parse(text, "protocol.name=no-ack")).isEqualTo(parse("protocol: {name: no-ack, period: 1 s}"));
        assertThat(warnings(text, "protocol.name=no-ack"))
                .containsExactly("city.yaml, line 1: protocol.timeout: ignored, no-ack has no such parameter");
        assertThat(refusal(text, "protocol.name=no-ack", "protocol.timeout=1"))
                .startsWith("--set protocol.timeout=1: protocol.timeout: unknown key");
    }

    @Test
    void aFreeScenarioCanBeTurnedToATrace() {
        String text = "traffic: {model: free, density: 60}";

        Scenario scenario = parse(text, "traffic.model=trace", "traffic.trace=f.csv");

        assertThat(scenario.traffic().model()).isEqualTo(TrafficSpec.Model.TRACE);
        assertThat(scenario.traffic().trace())
                .hasValue(Path.of("f.csv").toAbsolutePath().toString());
        assertThat(parse(text, "traffic.trace=f.csv")).isEqualTo(scenario);
    }

    @Test
    void aSetPathFallsBackToTheScenariosFolder(@TempDir Path folder) throws IOException {
        Path map = Files.createFile(folder.resolve("only-here.osm"));

        Scenario scenario = READER.parse("{}", folder, "a.yaml", Overrides.of("map.file=only-here.osm"), warning -> {});

        assertThat(scenario.map()).isEqualTo(new MapSpec.File(map.toString()));
    }

    @Test
    void theMapAndSeedOptionsWinOverAllElse() {
        Overrides overrides = new Overrides(List.of("seed=5"), Optional.of(Path.of("town.osm")), OptionalLong.of(-7));
        List<String> warnings = new ArrayList<>();

        Scenario scenario = READER.parse("map: {grid: {rows: 3}}", FOLDER, "a.yaml", overrides, warnings::add);

        assertThat(scenario.seed()).isEqualTo(-7);
        assertThat(scenario.map())
                .isEqualTo(new MapSpec.File(Path.of("town.osm").toAbsolutePath().toString()));
        assertThat(warnings).containsExactly("--set seed=5: ignored, --seed replaces it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radio.range=70 s       | radio.range: expected a length
            radoi.range=70         | radoi: unknown key
            radio={range: 70       | not valid YAML or JSON
            radio.range            | expected KEY=VALUE
            radio=                 | radio: expected a value after =
            seed.x=1               | seed: this is the single value "1", with no x
            hazards.count=1        | hazards: this is a list, expected a position
            hazards.2.count=1      | hazards: expected a position from 0 to 1
            hazards.0.speed.0=1    | hazards.0.speed: the scenario has no item 0 here
            duration=10 s          | duration: expected a time after measure.from (20 s), found 10 s
            protocol.timeout=1 s   | protocol: timeout must not be shorter than period
            """)
    void aWrongSetIsNamedInPlaceOfALine(String set, String message) {
        assertThat(refusal("{seed: 1, hazards: [{kind: slow}], protocol: imp-ack, measure: {from: 20}}", set))
                .startsWith("--set " + set + ": " + message);
    }

    @Test
    void twoSetsThatExcludeEachOtherAreRefused() {
        assertThat(refusal("{}", "traffic.density=1", "traffic.vehicles=2")).contains("expected only one of");
    }
}
