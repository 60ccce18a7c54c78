package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.live.Cue;
import io.roadcast.core.live.Fix;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.plan.PlanReview;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fed vehicles and injected hazards, on the whole engine. */
class LiveInputTest {

    private static final int STEPS = 120;
    private static final int SILENCE_STEPS = 20;
    private static final String TOWN = """
            duration: 12 s
            map: {grid: {columns: 4, rows: 4, block: 250 m, lanes: 1, mainEvery: 2}}
            traffic: {density: 8}
            radio: {range: 80 m, latency: 50 ms}
            live: {silence: 2 s}
            """;
    private static final String ROAD = """
            duration: 12 s
            map: {highway: {length: 2 km, lanes: 1, twoWay: false}}
            traffic: {density: 0}
            radio: {range: 300 m, latency: 50 ms}
            live: {silence: 2 s}
            """;

    @TempDir
    Path folder;

    private static Experiment flooding(String yaml) {
        return Experiment.of(Protocols.named(Protocols.installed(), "flooding"), yaml);
    }

    private String logged(String rows) throws IOException {
        return "live.log=" + Files.writeString(folder.resolve("fed.csv"), "time,id,x,y,speed\n" + rows);
    }

    @ParameterizedTest
    @CsvSource({"free, 1", "free, 2", "idm, 3", "idm, 4"})
    void inputThatComesOnTheWayGivesTheResultOfItsLog(String model, int seed) throws IOException {
        Random random = new Random(seed);
        Experiment town = Experiment.of(new Scripted(RestlessAgent::new), TOWN)
                .with(
                        "seed=" + seed,
                        "traffic.model=" + model,
                        "measure.reachability=" + (seed % 2 == 0 ? "rounds" : "off"));
        List<Cue> cues = IntStream.range(0, STEPS)
                .mapToObj(step -> new Cue(step, step + 1, new ArrayList<>(), new ArrayList<>()))
                .toList();
        StringBuilder log = new StringBuilder();
        for (int vehicle = 0; vehicle < 12; vehicle++) {
            drive("bus " + vehicle, random, cues, log);
        }
        List<String> hazards = new ArrayList<>();
        int step = 5;
        for (String keys : List.of(
                "kind: speeding, count: 3, detectedBy: others",
                "kind: speeding, from: [250, 20]",
                "kind: accident, at: [500, 300], reach: 2 km, every: 2 s",
                "kind: regional, at: [300, 250], safetyRadius: 60",
                "kind: slow, vehicle: bus 0",
                "kind: accident, vehicle: '1000007'",
                "kind: emergency, vehicle: '1000020'")) {
            step += 1 + random.nextInt(8);
            hazards.add("{name: h" + hazards.size() + "x, start: " + (step + 1) * 100 + " ms, " + keys + "}");
            cues.get(step).hazards().add(new Cue.Hazard(hazards.size() - 1, hazards.get(hazards.size() - 1)));
        }

        RunResult repeated = town.with("zones=1", logged(log.toString()), "injected=" + hazards)
                .run();

        assertThat(new CuedRun(town.with("zones=6"), seed).run(cues).digest()).isEqualTo(repeated.digest());
        assertThat(repeated.outcomes())
                .extracting(outcome -> outcome.due().hazardName().substring(0, 2))
                .contains("h0", "h2", "h3", "h5");
        assertThat(repeated.outcomes())
                .anyMatch(outcome -> outcome.due().vehicleName().startsWith("bus"));
    }

    /** Along a street, with reports that come unevenly and now and then fall silent. */
    private static void drive(String name, Random random, List<Cue> cues, StringBuilder log) {
        double yM = 250 * random.nextInt(4);
        int lastStep = -SILENCE_STEPS;
        for (int step = random.nextInt(5); step < STEPS; step += 1 + random.nextInt(SILENCE_STEPS + 3)) {
            Fix fix =
                    new Fix(step, name, 100 + 3 * step, yM, 20 + random.nextInt(20), step >= lastStep + SILENCE_STEPS);
            cues.get(step).fixes().add(fix);
            log.append(
                    String.format(Locale.ROOT, "%.1f,%s,%s,%s,%s%n", step / 10.0, name, fix.xM(), yM, fix.speedMps()));
            lastStep = step;
        }
    }

    @Test
    void aFedVehicleIsOneReportBehindAndLeavesWhenItFallsSilent() throws IOException {
        List<PositionRow> rows = flooding(ROAD)
                .with(logged("1,7,100,0,0\n2,7,120,0,20\n3,7,130,0,10\n9,7,900,0,0\n"))
                .record()
                .rows();

        assertThat(rows).extracting(PositionRow::vehicleName).containsOnly("gps-7");
        assertThat(rows)
                .filteredOn(row -> row.timeUs() % 500_000 == 0)
                .extracting(row -> row.timeUs() / 1e6 + " s at " + row.xM())
                .containsExactly(
                        "1.0 s at 100.0",
                        "1.5 s at 100.0",
                        "2.0 s at 100.0",
                        "2.5 s at 110.0",
                        "3.0 s at 120.0",
                        "3.5 s at 125.0",
                        "4.0 s at 130.0",
                        "4.5 s at 130.0",
                        "5.0 s at 130.0",
                        "9.0 s at 900.0",
                        "9.5 s at 900.0",
                        "10.0 s at 900.0",
                        "10.5 s at 900.0",
                        "11.0 s at 900.0");
    }

    @ParameterizedTest
    @CsvSource({"gps-12, 1", "1000000, 1", "12, 0", "01000000, 0", "bus, 0"})
    void anInjectedHazardThatNamesNobodyIsWarnedOf(String vehicle, int hazards) throws IOException {
        Experiment road = flooding(ROAD)
                .with(
                        "traffic={density: 2, speed: 1}",
                        logged("0,12,100,0,0\n"),
                        "injected={kind: slow, start: 1 s, vehicle: '" + vehicle + "'}");
        List<String> warnings = new ArrayList<>();

        PlanReview.warn(road.plan(), warnings::add);

        assertThat(road.run().count(Counter.HAZARDS)).isEqualTo(hazards);
        assertThat(warnings).hasSize(1 - hazards).allMatch(warning -> warning.contains("no vehicle '" + vehicle));
    }

    @Test
    void aLogIsWarnedOfItsEncodingAndNotOfItsSingleRows() throws IOException {
        Files.writeString(
                folder.resolve("fed.csv"), "time,id,x,y,speed\n1,café,100,0,0\n", StandardCharsets.ISO_8859_1);
        List<String> warnings = new ArrayList<>();

        RunLoader.load(
                ScenarioReader.parseWithoutProtocol("{live: {log: fed.csv}, map: {highway: {length: 1 km}}}", folder),
                false,
                warnings::add);

        assertThat(warnings).singleElement().asString().contains("fed.csv", "not UTF-8");
    }

    @Test
    void aLogThatLeavesTheMapIsRefused() {
        assertThatThrownBy(() -> flooding(ROAD).with(logged("1,a,100,500,0\n")).plan())
                .hasMessageContaining("vehicle 'a' leaves the map");
    }

    /** At 30 m/s from 100 m at 2 s, it is within 9 m of 259 m at 7 s. */
    @ParameterizedTest
    @ValueSource(strings = {"hazards", "injected"})
    void aSpeederSetsOutFromItsPlaceAtItsStart(String key) throws IOException {
        RunResult result = flooding(ROAD)
                .with(
                        "live.silence=1 min",
                        logged("0,a,259,0,0\n"),
                        key + "={kind: speeding, from: [100, 0], speed: 30, start: 2 s}")
                .run();

        assertThat(result.outcomes())
                .extracting(outcome -> outcome.due().dueUs())
                .containsExactly(7_000_000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"free", "idm"})
    void anInjectedAccidentRaisesItsAlarmOnceItIsOnTheRoad(String model) {
        RunResult result = flooding(ROAD)
                .with(
                        "traffic={model: " + model + ", density: 8, speed: 15}",
                        "injected={kind: accident, at: [1 km, 0], start: 1 s}")
                .run();

        assertThat(result.count(Counter.HAZARDS)).isOne();
        assertThat(result.outcomes())
                .isNotEmpty()
                .allMatch(Outcome::notified)
                .allMatch(outcome -> outcome.due().xM() < 1000);
        assertThat(result.count(Counter.COLLISIONS)).isZero();
    }

    @Test
    void nothingDiffersBeforeAnInjectedHazardStarts() {
        Experiment town = flooding(TOWN).with("traffic.model=idm", "hazards={kind: speeding, count: 2}");
        List<List<PositionRow>> runs = List.of(
                town.record().rows(),
                town.with("injected={kind: accident, count: 5, start: 6 s}")
                        .record()
                        .rows());

        assertThat(runs.get(1)).isNotEqualTo(runs.get(0));
        assertThat(runs.get(1).stream().filter(row -> row.timeUs() < 6_000_000).toList())
                .isEqualTo(runs.get(0).stream()
                        .filter(row -> row.timeUs() < 6_000_000)
                        .toList());
    }
}
