package io.roadcast.core.input.scenario;

import static io.roadcast.core.input.scenario.Samples.FOLDER;
import static io.roadcast.core.input.scenario.Samples.PERIOD;
import static io.roadcast.core.input.scenario.Samples.READER;
import static io.roadcast.core.input.scenario.Samples.parse;
import static io.roadcast.core.input.scenario.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.HazardKind;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.scenario.Area;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.RadioRange;
import io.roadcast.core.scenario.RadioSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.SpeedRange;
import io.roadcast.core.scenario.TrafficSpec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {

    @Test
    void everythingHasADefault() {
        Scenario scenario = parse("{}");

        assertThat(scenario.name()).isEqualTo("city");
        assertThat(scenario.seed()).isEqualTo(1);
        assertThat(scenario.durationUs()).isEqualTo(120_000_000);
        assertThat(scenario.stepUs()).isEqualTo(100_000);
        assertThat(scenario.zones()).isEmpty();
        assertThat(scenario.map()).isEqualTo(new MapSpec.Grid(10, 10, 200, 200, 1, 1, 3, false, false));
        assertThat(scenario.traffic().densityPerLaneKm()).isEqualTo(20);
        assertThat(scenario.traffic().speed()).isEqualTo(new SpeedRange(100 / 9.0, 200 / 9.0));
        assertThat(scenario.radio())
                .isEqualTo(new RadioSpec(new RadioRange(300, 300), 1000, 0, false, Optional.empty(), Optional.empty()));
        assertThat(scenario.hazards()).isEmpty();
        assertThat(scenario.protocol().name()).isEqualTo("broadcast-chain");
        assertThat(scenario.measure().fromUs()).isZero();
    }

    @Test
    void eachKeyFillsItsOwnField() {
        Scenario scenario = parse("""
                zones: 4
                map:
                  grid: {columns: 4, rows: 5, block: 80, blockHeight: 0.25 km, lanes: 2, mainLanes: 6, mainEvery: 7,
                         oneWay: true}
                radio: {range: 70 m, latency: 20 ms, loss: 5%}
                hazards:
                  - {name: van, kind: slow, count: 2, speed: 36 km/h, incidentDistance: 3, detectedBy: others,
                     detectionRange: 40, start: 5, duration: 6, mainRoadClass: living_street, mainRoadLength: 70}
                measure: {from: 20 s, area: [-1 km, 0, 500 m, 2 km], deliveryRange: 400}
                """);

        assertThat(scenario.zones()).hasValue(4);
        assertThat(scenario.map()).isEqualTo(new MapSpec.Grid(4, 5, 80, 250, 2, 6, 7, true, false));
        assertThat(scenario.radio())
                .isEqualTo(
                        new RadioSpec(new RadioRange(70, 70), 20_000, 0.05, false, Optional.empty(), Optional.empty()));
        assertThat(scenario.hazards())
                .containsExactly(new HazardSpec(
                        "van",
                        HazardKind.SLOW,
                        new Placement.Total(2),
                        new SpeedRange(10, 10),
                        3,
                        HazardSpec.DetectedBy.OTHERS,
                        HazardSpec.Conduct.LAWFUL,
                        40,
                        5_000_000,
                        OptionalLong.of(6_000_000),
                        RoadClass.LIVING_STREET,
                        70,
                        Optional.empty(),
                        Optional.empty()));
        assertThat(scenario.measure().area()).hasValue(new Area(-1000, 0, 500, 2000));
        assertThat(scenario.measure().deliveryRangeM()).hasValue(400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PROTOCOL:\r\n  Name : No-Ack\r\n  ' period ': 1,5S\r\nTraffic: {SPEED: [36KM/H,72km/h]}\r\n",
                "protocol: {period: 1,5 s, name: no_ack}\ntraffic:\n  speed:\n    - 36,0 km/h\n    - 72 km/h",
                "protocol:\n\u00a0\u00a0name:\u00a0no-ack\n\u00a0\u00a0period: 1.5\u202fs\ntraffic: {speed: [10,20]}",
                "protocol:\t{name: no-ack, period:\t1.5}\t# tabs\n\t\ntraffic:\n  speed:\t[10,\t20]\t",
                "\ufeff{\n\t\"protocol\":\t{\"name\":\"no-ack\",\"period\":1.5},\n"
                        + "\t\"traffic\": {\"speed\":[\"36 km\\/h\",\"72 km\\/h\"], \"trace\": null}\n}"
            })
    void spellingDoesNotChangeAScenario(String text) {
        assertThat(parse(text))
                .isEqualTo(parse("protocol: {name: no-ack, period: 1.5 s}\ntraffic: {speed: [36 km/h, 72 km/h]}"));
    }

    @Test
    void shortFormsMeanTheirLongOnes() {
        assertThat(parse("{protocol: no-ack, map: highway, hazards: {kind: slow}, radio: }"))
                .isEqualTo(parse("{protocol: {name: no-ack}, map: {highway: {}}, hazards: [{kind: slow}]}"));
        assertThat(parse("map: highway").map()).isEqualTo(new MapSpec.Highway(8000, 3, true));
    }

    @Test
    void aDecimalCommaInsideBracesStaysInItsNumber() {
        assertThat(parse("protocol: {period: 2,75 s}").protocol().settings().get(PERIOD))
                .isEqualTo(2_750_000);
        assertThat(parse("traffic: {density: 12,5, equipped: 1}").traffic().densityPerLaneKm())
                .isEqualTo(12.5);
    }

    @Test
    void aTraceImpliesItsModelAndNeedsNoMap() {
        Scenario scenario = parse("traffic: {trace: ../cars.csv}");

        assertThat(scenario.traffic().model()).isEqualTo(TrafficSpec.Model.TRACE);
        assertThat(scenario.traffic().trace())
                .hasValue(FOLDER.resolveSibling("cars.csv").toString());
        assertThat(scenario.map()).isEqualTo(new MapSpec.None());
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "1e3", "no", "1:30", "1.10", "Car_7"})
    void aVehicleIdStaysAsTyped(String id) {
        Scenario scenario = parse("traffic: {trace: a.csv}\nhazards:\n- kind: slow\n  vehicle: " + id);
        assertThat(scenario.hazards().get(0).placement()).isEqualTo(new Placement.Named(id));
    }

    @Test
    void unnamedHazardsGetNamesThatAreFree() {
        assertThat(parse("hazards: [{kind: slow}, {kind: speeding}, {kind: slow}, {kind: slow, name: slow2}]")
                        .hazards())
                .extracting(HazardSpec::name)
                .containsExactly("slow", "speeding", "slow3", "slow2");
    }

    @Test
    void aHazardsSpeedFollowsItsKind() {
        assertThat(parse("hazards: [{kind: slow}, {kind: speeding}]").hazards())
                .extracting(HazardSpec::speed)
                .containsExactly(new SpeedRange(0, 50 / 9.0), new SpeedRange(200 / 9.0, 100 / 3.0));
    }

    @Test
    void whatHasNoEffectGetsAWarning() {
        assertThat(warnings("""
                        traffic: {trace: a.csv, density: 60}
                        hazards: [{kind: slow, start: 2 min}]
                        sweep: {seeds: 10, vary: {traffic.density: [20, 60]}}
                        """))
                .containsExactly(
                        "city.yaml, line 3: sweep: ignored, this is a single run",
                        "city.yaml, line 1: traffic.density: ignored, the trace model does not use it",
                        "city.yaml, line 2: hazards.0.start: this hazard never appears, because the run ends at 120 s");
    }

    @Test
    void aUtf16FileIsReadWithPathsRelativeToIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rush hour.yml"), "map: {file: a b.osm}", StandardCharsets.UTF_16);

        Scenario scenario = READER.read(file, Overrides.NONE, warning -> {});

        assertThat(scenario.name()).isEqualTo("rush hour");
        assertThat(scenario.map())
                .isEqualTo(new MapSpec.File(folder.resolve("a b.osm").toString()));
    }

    @Test
    void aPathLeavesALinkedFolderAsTheFileSystemDoes(@TempDir Path folder) throws IOException {
        Path real = Files.createDirectories(folder.resolve("real/scenarios"));
        Path map = Files.createFile(real.resolveSibling("town.osm"));
        Files.createFile(folder.resolve("town.osm"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);

        Scenario scenario = READER.parse("map: {file: ../town.osm}", link, "a.yaml", Overrides.NONE, warning -> {});

        assertThat(scenario.map()).isEqualTo(new MapSpec.File(map.toRealPath().toString()));
    }
}
