package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Vehicle;
import io.roadcast.cli.engine.Experiment.Recorded;
import io.roadcast.cli.engine.Scripted.Alert;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.metrics.model.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When and where accidents happen, and who has to know. */
class AccidentTest {
    private static final Scripted ALARM = new Scripted(Alarm::new);

    private record Alarm() implements Agent {
        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            vehicle.broadcast(new Alert(hazard.hazardId()));
        }
    }

    /** The source stands at the origin, and the follower 50 m before it. */
    private static Experiment staged(String terms, String moreRows) {
        return Experiment.of(ALARM, "duration: 10 s\nradio: {range: 100 m, latency: 20 ms}")
                .with("hazards=[{kind: accident, vehicle: source, " + terms + "}]")
                .withTrace("""
                        time,id,x,y,heading
                        0,source,0,0,90
                        10,source,0,0,90
                        0,follower,-50,0,90
                        10,follower,-50,0,90
                        """ + moreRows);
    }

    private static List<Long> dueTimesUs(RunResult result) {
        return result.outcomes().stream().map(outcome -> outcome.due().dueUs()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{highway: {length: 6 km, lanes: 1}}", "{grid: {columns: 8, rows: 8, block: 500 m}}"})
    void theZoneOfInterestIsThatOfABruteForceSearchHoweverManyZonesItSpans(String map) {
        Recorded run = Experiment.of(ALARM, """
                        duration: 3 s
                        zones: 16
                        traffic: {vehicles: 150}
                        radio: {range: 50 m, latency: 100 ms}
                        hazards: [{kind: accident, count: 3, speed: 20, start: 1.23 s, reach: 2 km, deadline: 0.4 s}]
                        """).with("map=" + map).record();

        List<PositionRow> then = run.rows().stream()
                .filter(row -> row.timeUs() == 1_200_000)
                .flatMap(row -> run.rows().stream()
                        .filter(next -> next.vehicle() == row.vehicle() && next.timeUs() == 1_300_000)
                        .map(next -> between(row, next, 0.3)))
                .toList();
        List<String> expected = new ArrayList<>();
        for (PositionRow source : then) {
            then.stream()
                    .filter(other -> !source.hazardName().isEmpty() && headsTowardsFromWithin(other, source, 2000))
                    .forEach(other -> expected.add("accident-" + source.vehicleName() + " " + other.vehicleName()));
        }
        assertThat(expected).hasSizeGreaterThan(50);
        assertThat(run.result().outcomes())
                .map(outcome -> outcome.due().hazardName() + " " + outcome.due().vehicleName())
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(dueTimesUs(run.result())).containsOnly(1_630_000L);
        assertThat(run.result().count(Counter.FRAMES_SENT)).isEqualTo(3);
    }

    private static PositionRow between(PositionRow row, PositionRow next, double share) {
        return new PositionRow(
                row.timeUs(),
                row.vehicle(),
                row.vehicleName(),
                row.xM() + share * (next.xM() - row.xM()),
                row.yM() + share * (next.yM() - row.yM()),
                row.speedMps(),
                row.headingDeg(),
                0,
                0,
                true,
                row.hazardName());
    }

    private static boolean headsTowardsFromWithin(PositionRow vehicle, PositionRow place, double reachM) {
        double eastM = place.xM() - vehicle.xM();
        double northM = place.yM() - vehicle.yM();
        double headingRad = Math.toRadians(vehicle.headingDeg());
        return Math.hypot(eastM, northM) <= reachM
                && eastM * Math.sin(headingRad) + northM * Math.cos(headingRad) > 1e-6;
    }

    @Test
    void theZoneIncludesItsEdgeAndOncomingTrafficButNobodyAbreastPastOrLate() {
        RunResult result = staged("start: 1 s, reach: 200 m", """
                        0,edge,-200,0,90
                        9,edge,-200,0,90
                        0,beyond,-200.001,0,90
                        9,beyond,-200.001,0,90
                        0,oncoming,80,3,270
                        9,oncoming,80,3,270
                        0,abreast,0,3,270
                        9,abreast,0,3,270
                        0,past,10,0,90
                        9,past,10,0,90
                        1.001,late,-10,0,90
                        9,late,-10,0,90
                        """).run();

        assertThat(result.outcomes())
                .extracting(outcome -> outcome.due().vehicleName(), Outcome::notified)
                .containsExactlyInAnyOrder(tuple("follower", true), tuple("oncoming", true), tuple("edge", false));
    }

    @ParameterizedTest
    @CsvSource({"20000, 0", "20001, 1"})
    void aWarningHasToComeStrictlyBeforeTheDeadline(long deadlineUs, int notified) {
        RunResult result =
                staged("start: 1.08 s, deadline: " + deadlineUs + " us", "").run();

        assertThat(result.outcomes()).extracting(Outcome::warnedUs).containsExactly(1_100_000L);
        assertThat(result.count(Counter.NOTIFIED)).isEqualTo(notified);
        assertThat(result.count(Counter.INCIDENTS)).isEqualTo(1 - notified);
    }

    @Test
    void aVehicleThatLeavesBeforeTheDeadlineIsScoredOnWhatItHadHeard() {
        RunResult result = staged("start: 1 s, deadline: 5 s", """
                        0,warned,-20,0,90
                        1.03,warned,-20,0,90
                        0,gone,-30,0,90
                        1.01,gone,-30,0,90
                        """).run();

        assertThat(result.outcomes())
                .extracting(outcome -> outcome.due().vehicleName(), Outcome::notified)
                .containsExactlyInAnyOrder(tuple("follower", true), tuple("warned", true), tuple("gone", false));
        assertThat(result.count(Counter.NOTIFIED)).isEqualTo(2);
        assertThat(result.count(Counter.INCIDENTS)).isOne();
    }

    @Test
    void eachRepeatIsAHazardOfItsOwnUntilTheDurationIsOver() {
        RunResult result =
                staged("start: 1 s, every: 40 ms, duration: 160 ms", "").run();

        assertThat(dueTimesUs(result)).containsExactly(2_000_000L, 2_040_000L, 2_080_000L, 2_120_000L);
        assertThat(result.outcomes())
                .allMatch(outcome -> outcome.notified() && outcome.warningsReceived() == 1)
                .extracting(outcome -> outcome.due().hazardName())
                .containsExactly("accident-source-1", "accident-source-2", "accident-source-3", "accident-source-4");
    }

    @Test
    void onlyAccidentsAfterTheWarmUpWhoseDeadlineTheRunSeesAreScored() {
        RunResult result =
                staged("every: 1 s, deadline: 2 s", "").with("measure.from=6 s").run();

        assertThat(dueTimesUs(result)).containsExactly(8_000_000L, 9_000_000L, 10_000_000L);
        assertThat(result.count(Counter.FRAMES_SENT)).isEqualTo(10);
    }

    @Test
    void staggeredSourcesEachStartAtAMomentOfTheirOwnWhateverTheZones() {
        Experiment road = Experiment.of(ALARM, "duration: 4 s\nmap: {highway: {length: 2 km, lanes: 1}}")
                .with("hazards=[{kind: accident, count: 20, speed: 30 m/s, start: 1 s, stagger: 1 s}]");

        List<Long> timesUs = dueTimesUs(road.with("zones=1").run());

        assertThat(timesUs.stream().distinct())
                .hasSizeGreaterThan(15)
                .allMatch(timeUs -> timeUs >= 2_000_000 && timeUs < 3_000_000);
        assertThat(dueTimesUs(road.with("zones=4").run())).isEqualTo(timesUs);
    }

    @Test
    void pausesAreDrawnFromTheirInterval() {
        List<Long> timesUs = dueTimesUs(staged("every: [20 ms, 60 ms]", "").run());

        var pausesUs = IntStream.range(1, timesUs.size())
                .mapToLong(i -> timesUs.get(i) - timesUs.get(i - 1))
                .summaryStatistics();
        assertThat(pausesUs.getMin()).isBetween(20_000L, 22_000L);
        assertThat(pausesUs.getMax()).isBetween(58_000L, 60_000L);
        assertThat(pausesUs.getAverage()).isCloseTo(40_000, within(3000.0));
    }

    @ParameterizedTest
    @CsvSource({"-20, 90", "20, 270"})
    void aSourceAtAPlaceStandsOnTheNearestLane(double yM, double headingDeg) {
        Recorded run = Experiment.of(ALARM, "duration: 2 s\nzones: 4\nmap: {highway: {length: 2 km, lanes: 1}}")
                .with("hazards=[{kind: accident, at: [1234, " + yM + "]}]")
                .record();

        assertThat(run.rows())
                .filteredOn(row -> !row.hazardName().isEmpty())
                .hasSize(21)
                .allSatisfy(row -> {
                    assertThat(row.xM()).isCloseTo(1234, within(1e-6));
                    assertThat(row.yM() * Math.signum(yM)).isBetween(1.0, 3.0);
                    assertThat(row.headingDeg()).isCloseTo(headingDeg, within(1e-6));
                });
        assertThat(run.result().count(Counter.FRAMES_SENT)).isOne();
    }
}
