package io.roadcast.cli.engine;

import static io.roadcast.cli.engine.IdmRuns.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.metrics.model.RunResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What drivers see, and what they do about warnings. */
class DriversTest {

    /** One car at 30 m/s, and a wreck 1,000 m ahead that raises the alarm each second. */
    private static Experiment approach(String protocol) {
        return IdmRuns.of(protocol, """
                duration: 50 s
                map: {highway: {length: 2 km, lanes: 1}}
                traffic: {model: idm, speed: 30, trips: [{name: car, from: [5, -2], to: [1900, -2]}]}
                drivers: {visibility: 50 m}
                radio: {range: 300 m, latency: 20 ms}
                hazards: [{kind: accident, at: [1010, -2], every: 1 s, reach: 300 m}]""");
    }

    /** It needs 30 m for each second of reaction, and 50 m to brake at 9 m/s². */
    @ParameterizedTest
    @CsvSource({"75, 1, 1", "88, 1, 0", "88, 1.5, 1", "103, 1.5, 0"})
    void anUnwarnedDriverCrashesExactlyIfItSeesLessThanItsStoppingDistance(
            int visibilityM, double reactionS, int crashes) {
        RunResult result = approach("none")
                .with("drivers.visibility=" + visibilityM, "drivers.reactionTime=" + reactionS)
                .run();

        assertThat(result.count(Counter.COLLISIONS)).isEqualTo(crashes);
        assertThat(result.count(Counter.WRECKED)).isEqualTo(2 * crashes);
    }

    @ParameterizedTest
    @ValueSource(longs = {200_000, 350_000, 1_000_000})
    void aWarnedDriverStartsToSlowInTheFirstStepAfterTheReactionTime(long reactionUs) {
        Experiment.Recorded run = approach("flooding")
                .with("drivers.reactionTime=" + reactionUs + " us", "zones=8")
                .record();
        long warnedUs = run.result().outcomes().stream()
                .mapToLong(Outcome::warnedUs)
                .min()
                .orElseThrow();

        long lastAtFullSpeedUs = rowsOf("car.0", run).stream()
                .filter(row -> row.speedMps() > 29.95)
                .mapToLong(PositionRow::timeUs)
                .max()
                .orElseThrow();
        assertThat(lastAtFullSpeedUs - warnedUs).isBetween(reactionUs, reactionUs + 99_999);
        assertThat(run.result().count(Counter.COLLISIONS)).isZero();
    }

    @Test
    void aDriverWhoDoesNotComplyDrivesAsIfUnwarnedAndItsWreckIsTowed() {
        RunResult ignored = approach("flooding")
                .with("drivers.compliance=0", "drivers.towAfter=5")
                .run();
        RunResult unwarned = approach("none").with("drivers.towAfter=5").run();

        assertThat(ignored.count(Counter.NOTIFIED)).isPositive();
        assertThat(ignored.count(Counter.FINAL_STATE_HASH)).isEqualTo(unwarned.count(Counter.FINAL_STATE_HASH));
        assertThat(ignored.count(Counter.TOWED)).isEqualTo(2);
    }

    @Test
    void aWarningOfWhatLiesBehindSlowsNobody() {
        Experiment.Recorded run = approach("flooding")
                .with("traffic.trips.0={name: car, from: [1100, -2], to: [1900, -2]}")
                .record();

        assertThat(run.result().count(Counter.WARNINGS_RECEIVED)).isPositive();
        assertThat(IdmRuns.slowestMps("car.0", run)).isGreaterThan(29.9);
    }

    @Test
    void warnedDriversMakeWayForAnEmergencyVehicleWhichThenGetsThroughSooner() {
        String yaml = """
                duration: 60 s
                map: {highway: {length: 2 km, lanes: 2, twoWay: false}}
                traffic:
                  model: idm
                  speed: 14
                  trips:
                    - {name: kerb, from: [260, -2], to: [1990, 0]}
                    - {name: outer, from: [250, 2], to: [1990, 0]}
                    - {name: ambulance, from: [5, 2], to: [1990, 0]}
                radio: {range: 200 m, latency: 50 ms}
                hazards: [{kind: emergency, vehicle: ambulance.0, speed: 25}]""";

        Experiment.Recorded warned = IdmRuns.of("broadcast-chain", yaml).record();
        List<PositionRow> heard = rowsOf("ambulance.0", warned);
        List<PositionRow> unheard =
                rowsOf("ambulance.0", IdmRuns.of("none", yaml).record());

        assertThat(IdmRuns.slowestMps("kerb.0", warned)).isLessThan(9);
        assertThat(heard.get(heard.size() - 1).xM())
                .isGreaterThan(unheard.get(unheard.size() - 1).xM() + 20);
    }

    @Test
    void aRoadsideUnitRelaysWhatNoVehicleCouldAndIsNeitherCountedNorScored() {
        Experiment gap = approach("flooding").with("duration=5", "hazards.0.reach=1200", "radio.range=600");

        RunResult bridged =
                gap.with("roadsideUnits=[{at: [550, 10]}]", "zones=4").run();

        assertThat(gap.run().count(Counter.NOTIFIED)).isZero();
        assertThat(bridged.outcomes()).isNotEmpty().allMatch(outcome -> outcome.notified() && outcome.hops() == 2);
        assertThat(bridged.outcomes())
                .allMatch(outcome -> outcome.due().vehicleName().equals("car.0"));
        assertThat(bridged.count(Counter.VEHICLES)).isEqualTo(2);
        assertThat(gap.with("roadsideUnits=[{at: [550, 10], range: 100}]").run().count(Counter.NOTIFIED))
                .isZero();
    }
}
