package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Vehicle;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.beacon.Beacon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who has to know of an alert, who reports it, and who could have been told. */
class RegionalAlertTest {

    private static final String HIGHWAY =
            "duration: 60 s\nmap: {highway: {length: 2 km, lanes: 1}}\nradio: {range: 100}";
    private static final String GRID = "duration: 30 s\nmap: {grid: {columns: 3, rows: 3, block: 100 m}}";
    private static final List<String> REPORTS = Collections.synchronizedList(new ArrayList<>());

    private record Witness() implements Agent {
        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            REPORTS.add(vehicle.id() + " at " + vehicle.nowUs());
        }
    }

    @Test
    void aVehicleIsDueAtItsFirstMomentInsideWhileTheAlertIsActive() {
        RunResult result = Experiment.of(Scripted.SILENT, HIGHWAY)
                .withTrace("""
                        time,id,x,y
                        0,reporter,1000,0
                        60,reporter,1000,0
                        0,inside,950,0
                        60,inside,950,0
                        0,coming,0,-1.75
                        60,coming,1800,-1.75
                        0,onTheEdge,1100,0
                        60,onTheEdge,1100,0
                        0,goneBefore,1050,0
                        60,goneBefore,2000,0
                        0,tooLate,2000,0
                        60,tooLate,1000,0
                        """)
                .with("hazards=[{kind: regional, reporter: reporter, at: [1000, 0], start: 10.05, duration: 30}]")
                .run();

        assertThat(byVehicle(result, outcome -> outcome.due().dueUs()))
                .isEqualTo(Map.of("inside", 10_050_000L, "onTheEdge", 10_050_000L, "coming", 30_000_000L));
    }

    @Test
    void radiiAreMeasuredAlongRoads() {
        RunResult result = Experiment.of(Scripted.SILENT, GRID)
                .withTrace("""
                        time,id,x,y
                        0,nextStreet,50,100
                        30,nextStreet,50,100
                        0,roundTheCorner,100,200
                        20,roundTheCorner,100,0
                        """)
                .with("hazards=[{kind: regional, at: [50, 0], safetyRadius: 120}]")
                .run();

        // The next street is 100 m away as the crow flies, and 200 m by road.
        assertThat(byVehicle(result, outcome -> outcome.due().dueUs()))
                .isEqualTo(Map.of("roundTheCorner", 13_000_000L));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16})
    void onlyTheFirstEquippedVehicleToPassReports(int zones) {
        REPORTS.clear();

        Experiment.of(new Scripted(Witness::new), HIGHWAY)
                .withTrace("""
                        time,id,x,y,equipped
                        0,1,900,0,no
                        10,1,1100,0,no
                        0,2,795,0,yes
                        40,2,1195,0,yes
                        0,3,1205.1,0,yes
                        40,3,805.1,0,yes
                        """)
                .with("zones=" + zones, "hazards=[{kind: regional, at: [1000, 0]}]")
                .run();

        assertThat(REPORTS).containsExactly("2 at 20000000");
    }

    @Test
    void aPlaceOffTheRoadsIsRefusedWithTheNearestOneOnThem() {
        assertThatThrownBy(
                        Experiment.of(Scripted.SILENT, HIGHWAY).with("hazards=[{kind: regional, at: [700, 500]}]")
                                ::plan)
                .hasMessageContaining("no road within")
                .hasMessageContaining("[700 m, 2 m]");
    }

    @Test
    void aRangeAlongRoadsGoesRoundCornersAndNotThroughBlocks() {
        Experiment beacons = Experiment.of(new Beacon(), GRID)
                .withTrace("time,id,x,y\n0,a,50,0\n1,a,50,0\n0,b,50,100\n1,b,50,100\n0,c,100,70\n1,c,100,70")
                .with("radio.range=120");

        // Along roads a and c are 120 m apart, b and c 80 m, and a and b 200 m.
        assertThat(beacons.run().count(Counter.FRAMES_RECEIVED)).isEqualTo(10 * 6);
        assertThat(beacons.with("radio.alongRoads=true").run().count(Counter.FRAMES_RECEIVED))
                .isEqualTo(10 * 4);
        assertThat(beacons.with("radio.alongRoads=true", "radio.range=119.9")
                        .run()
                        .count(Counter.FRAMES_RECEIVED))
                .isEqualTo(10 * 2);
    }

    @Test
    void anIncidentIsPreventableOnlyIfCarsWithinTheOperatingRadiusCouldHaveCarriedTheAlert() {
        Experiment carried = Experiment.of(Scripted.SILENT, HIGHWAY)
                .withTrace("""
                        time,id,x,y
                        0,source,1000,0
                        30,source,1900,0
                        0,meetsIt,2000,0
                        50,meetsIt,1000,0
                        0,otherSide,0,0
                        50,otherSide,1000,0
                        """)
                .with("measure.reachability=rounds", "hazards=[{kind: regional, reporter: source, at: [1000, 0]}]");

        // The two come within range when the source is 540 m out.
        assertThat(byVehicle(carried.with("hazards.0.operatingRadius=560").run(), Outcome::preventable))
                .isEqualTo(Map.of("meetsIt", Optional.of(true), "otherSide", Optional.of(false)));
        assertThat(carried.with("hazards.0.operatingRadius=520").run().count(Counter.UNPREVENTABLE))
                .isEqualTo(2);
    }

    @Test
    void roundsTakeAStepForEachHopAndInstantOnlyTheLatency() {
        StringBuilder queue = new StringBuilder("time,id,x,y,heading\n");
        for (int car = 0; car <= 10; car++) {
            queue.append("0,%1$s,%2$s,0,90\n5,%1$s,%2$s,0,90\n".formatted(car, 1000 - 90 * car));
        }
        Experiment accident = Experiment.of(Scripted.SILENT, HIGHWAY)
                .withTrace(queue.toString())
                .with(
                        "radio.loss=100%",
                        "hazards=[{kind: accident, vehicle: 0, start: 1, reach: 2 km, deadline: 350 ms}]");

        assertThat(accident.with("measure.reachability=rounds").run().count(Counter.PREVENTABLE))
                .isEqualTo(4);
        assertThat(accident.with("measure.reachability=instant").run().count(Counter.PREVENTABLE))
                .isEqualTo(10);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void reachabilityChangesNoOutcomeAndDependsOnNoZoning(int seed) {
        Experiment plain = RandomScenarios.of(new Scripted(RestlessAgent::new), seed);
        Experiment checked = plain.with("measure.reachability=" + (seed == 1 ? "instant" : "rounds"));
        RunResult with = checked.with("zones=1").run();
        RunResult without = plain.run();

        assertThat(with.count(Counter.UNPREVENTABLE)).isPositive();
        assertThat(with.count(Counter.FRAMES_RECEIVED)).isEqualTo(without.count(Counter.FRAMES_RECEIVED));
        assertThat(with.outcomes().stream().map(Outcome::warnedUs))
                .containsExactlyElementsOf(
                        without.outcomes().stream().map(Outcome::warnedUs).toList());
        assertThat(new RoughTransport(checked.with("zones=4"), seed, 0.01).run().digest())
                .isEqualTo(with.digest());
    }

    private static <T> Map<String, T> byVehicle(RunResult result, Function<Outcome, T> value) {
        return result.outcomes().stream()
                .collect(Collectors.toMap(outcome -> outcome.due().vehicleName(), value));
    }
}
