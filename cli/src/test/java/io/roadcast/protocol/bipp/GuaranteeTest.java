package io.roadcast.protocol.bipp;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.metrics.model.RunResult;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Definition 7 on random traffic: whoever can be notified on time is. */
class GuaranteeTest {

    /** Raise it for a longer search. A fifth as many run in towns, and a twentieth in free traffic. */
    private static final int PATTERNS = Integer.getInteger("roadcast.patterns", 20);

    static IntStream roads() {
        return IntStream.range(0, PATTERNS);
    }

    static IntStream towns() {
        return IntStream.range(0, PATTERNS / 5);
    }

    static IntStream highways() {
        return IntStream.range(0, PATTERNS / 20);
    }

    @ParameterizedTest
    @MethodSource("roads")
    void everyReachableCarIsNotifiedOnATwoWayRoad(int seed) {
        assertNotifiesTheReachable(RandomPatterns.road(seed));
    }

    @ParameterizedTest
    @MethodSource("towns")
    void everyReachableCarIsNotifiedAtACrossroadsAndInAGrid(int seed) {
        assertNotifiesTheReachable(RandomPatterns.town(seed));
    }

    /** Here vehicles are anywhere between nodes, and in lanes. */
    @ParameterizedTest
    @MethodSource("highways")
    void everyReachableCarIsNotifiedInFreeTraffic(int seed) {
        for (String protocol : List.of("bipp", "simple-bipp")) {
            RunResult result = Runs.ofFile(
                    "scenarios/regional-alert.yaml",
                    "seed=" + seed,
                    "duration=90 s",
                    "traffic={density: %s, speed: [5, 49]}".formatted(4 + seed % 7),
                    "hazards.0.start=1 s",
                    "hazards.0.safetyRadius=" + (103 + seed % 4 * 70),
                    "hazards.0.operatingRadius=" + (384 + seed % 3 * 70),
                    "protocol=" + protocol);

            assertThat(Runs.notified(result)).as(protocol).isNotEmpty().containsAll(Runs.reachable(result));
        }
    }

    private static void assertNotifiesTheReachable(Pattern pattern) {
        ReachabilityGraph graph = ReachabilityGraph.of(pattern);
        Set<Long> reachable = graph.reachable();

        // The engine's graph is walked beside a protocol that does nothing, so that it cannot lean on one.
        RunResult silent = pattern.run("none", "measure.reachability=rounds");
        assertThat(Runs.vehicles(silent, outcome -> true)).as("due").isEqualTo(graph.due());
        assertThat(Runs.reachable(silent)).as("the engine's graph").isEqualTo(reachable);
        assertThat(Runs.notified(pattern.run("bipp"))).as("bipp").isEqualTo(reachable);
        assertThat(Runs.notified(pattern.run("simple-bipp"))).as("simple-bipp").isEqualTo(reachable);
    }
}
