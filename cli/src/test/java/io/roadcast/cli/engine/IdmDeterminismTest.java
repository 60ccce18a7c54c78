package io.roadcast.cli.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Counter;
import io.roadcast.metrics.model.RunResult;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Closed-loop traffic, with crashes, on maps so long that zones do not see all of them. */
class IdmDeterminismTest {

    private static final String CITY = """
            duration: 25 s
            map: {grid: {columns: 2, rows: 26, block: 120 m, lanes: 2, mainEvery: 1}}
            traffic:
              model: idm
              density: 14
              equipped: 60%
              turnShare: 40%
              gridlockAfter: 12 s
              types: [{name: car}, {name: bus, length: 14 m, share: 20%}]
              trips: [{count: 30, every: 0.5 s}]
            drivers: {reactionTime: 300 ms, compliance: 70%, visibility: 25 m, towAfter: 6 s, warnedFor: 4 s}
            radio: {range: 90 m, latency: 50 ms}
            roadsideUnits: [{at: [60, 900], range: 150 m}, {at: [-30, 1500]}]
            hazards:
              - {kind: speeding, count: 4, conduct: reckless}
              - {kind: emergency, count: 2}
              - {kind: accident, count: 4, speed: 15, start: 6 s, every: 1 s, reach: 150 m}
              - {kind: regional, at: [0, 1000], safetyRadius: 60 m}""";

    private static final String MOTORWAY = """
            duration: 25 s
            map: {highway: {length: 6 km, lanes: 2}}
            traffic: {model: idm, density: 10, equipped: 50%}
            drivers: {visibility: 40 m, towAfter: 8 s}
            radio: {range: 200 m, latency: 50 ms}
            hazards:
              - {kind: accident, count: 8, speed: 30, start: 3 s, every: 1 s}
              - {kind: slow, at: [3000, 2]}""";

    /** Raise it for a longer search. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("roadcast.seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void zonesThreadsTransportAndRestoresChangeNothing(int seed) {
        Experiment experiment = (switch (seed % 3) {
                    case 0 -> IdmRuns.of("no-ack", CITY).with("map.grid.signals=true", "protocol.period=1 s");
                    case 1 -> IdmRuns.of("flooding", MOTORWAY);
                    default -> IdmRuns.of("flooding", CITY);
                })
                .with("seed=" + seed);
        RunResult plain = experiment.with("zones=1").run();
        Experiment zoned = experiment.with("zones=" + (5 + seed % 4));
        RoughTransport transport = new RoughTransport(zoned, seed, 0.01);

        assertThat(plain.count(Counter.COLLISIONS)).isPositive();
        assertThat(plain.count(Counter.LANE_CHANGES)).isPositive();
        assertThat(experiment.with("zones=1", "drivers.compliance=0").run().count(Counter.FINAL_STATE_HASH))
                .as("warnings change the traffic")
                .isNotEqualTo(plain.count(Counter.FINAL_STATE_HASH));
        assertThat(experiment.with("zones=16").run(2).digest()).isEqualTo(plain.digest());
        assertThat(transport.run().digest()).isEqualTo(plain.digest());
        DeterminismTest.assertEveryStageReplays(zoned, transport, seed);
    }
}
