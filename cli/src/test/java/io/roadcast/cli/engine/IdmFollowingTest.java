package io.roadcast.cli.engine;

import static io.roadcast.cli.engine.IdmRuns.rowsOf;
import static io.roadcast.cli.engine.IdmRuns.silent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.PositionRow;
import io.roadcast.metrics.model.RunResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Following and overtaking, on roads with no junctions. */
class IdmFollowingTest {

    private static double meanSpeedMps(RunResult result) {
        return 1e3 * result.count(Counter.DRIVEN_MM) / result.count(Counter.DRIVEN_US);
    }

    /** Treiber's equilibrium gap, (s0 + vT) / sqrt(1 - (v / v0)^4), is solved for the speed by a scan. */
    private static double analyticSpeedMps(int density) {
        double gapM = 1000.0 / density - 5;
        return IntStream.range(0, 30_000)
                .mapToDouble(mmPerS -> mmPerS / 1000.0)
                .filter(speed -> (2 + 1.5 * speed) / Math.sqrt(1 - Math.pow(speed / 30, 4)) <= gapM)
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 15, 30, 50, 80, 120})
    void theSteadySpeedOnOneLaneIsTheAnalyticOne(int density) {
        // The vehicles start unevenly spaced, so they have to find that speed by following each other.
        RunResult result = silent("""
                        duration: 200 s
                        map: {ring: {length: 1 km}}
                        traffic: {speed: 30 m/s, types: [{acceleration: 2}]}
                        measure: {from: 150 s}""").with("traffic.density=" + density).run();

        assertThat(result.count(Counter.STILL_DRIVING)).isEqualTo(density);
        assertThat(meanSpeedMps(result)).isCloseTo(analyticSpeedMps(density), withinPercentage(2));
    }

    @Test
    void aHighwayKeepsItsDensityAsVehiclesComeAndGo() {
        RunResult result = silent("duration: 200 s\nmap: {highway: {length: 2 km, lanes: 2}}\ntraffic: {density: 12}")
                .run();

        assertThat(result.count(Counter.ARRIVED)).isGreaterThan(200);
        assertThat((double) result.count(Counter.STILL_DRIVING)).isCloseTo(12 * 8, withinPercentage(15));
    }

    @Test
    void aCarOvertakesATruckAwayFromTheKerbAndReturnsOnEitherSideOfTheRoad() {
        for (int kerb : List.of(-1, 1)) {
            Experiment.Recorded run = silent("""
                            duration: 60 s
                            map: {highway: {length: 2 km, lanes: 2, twoWay: false}}
                            traffic:
                              types: [{name: car}, {name: truck, length: 12 m, maxSpeed: 15 m/s}]
                              trips:
                                - {name: slow, type: truck, from: [200, %1$s], to: [1990, 0]}
                                - {name: fast, type: car, from: [10, %1$s], to: [1990, 0]}""".formatted(2 * kerb))
                    .with("traffic.drivesOn=" + (kerb < 0 ? "right" : "left"))
                    .record();

            List<PositionRow> fast = rowsOf("fast.0", run);
            assertThat(fast.stream().map(PositionRow::yM).distinct()).containsExactly(1.75 * kerb, -1.75 * kerb);
            assertThat(fast.get(fast.size() - 1).yM()).isEqualTo(1.75 * kerb);
            assertThat(fast.get(fast.size() - 1).xM()).isGreaterThan(1500);
            assertThat(rowsOf("slow.0", run)).allMatch(row -> row.yM() == 1.75 * kerb && row.speedMps() <= 15);
        }
    }

    @Test
    void aSpeederWeavesAndTailgatesWithoutACollision() {
        Experiment.Recorded run = silent("""
                        duration: 40 s
                        map: {ring: {length: 2 km, lanes: 3}}
                        traffic: {density: 15, speed: [70 km/h, 100 km/h]}
                        hazards: [{kind: speeding, count: 2, speed: 160 km/h}]""").record();

        List<PositionRow> speeder = rowsOf("1", run);
        long changes = IntStream.range(1, speeder.size())
                .filter(row -> Math.abs(radiusM(speeder.get(row)) - radiusM(speeder.get(row - 1))) > 3)
                .count();
        double closestS = speeder.stream()
                .flatMapToDouble(own -> run.rows().stream()
                        .filter(other -> other.timeUs() == own.timeUs() && other.vehicle() != own.vehicle())
                        .filter(other -> Math.abs(radiusM(other) - radiusM(own)) < 1 && isAheadOnRing(other, own))
                        .mapToDouble(other ->
                                (Math.hypot(other.xM() - own.xM(), other.yM() - own.yM()) - 5) / own.speedMps()))
                .min()
                .orElseThrow();
        assertThat(changes).isGreaterThanOrEqualTo(2);
        assertThat(closestS).isBetween(0.1, 1.0);
        assertThat(run.result().count(Counter.COLLISIONS)).isZero();
    }

    private static double radiusM(PositionRow row) {
        return Math.hypot(row.xM(), row.yM());
    }

    private static boolean isAheadOnRing(PositionRow other, PositionRow own) {
        return own.xM() * other.yM() - own.yM() * other.xM() > 0;
    }

    @Test
    void moreVehiclesThanFitAreRefused() {
        assertThatThrownBy(() -> silent("map: ring\ntraffic: {density: 200}").run())
                .hasMessageContaining("400 vehicles do not fit on this map");
    }
}
