package io.roadcast.protocol.spanning;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.message.Distributions;
import io.roadcast.core.message.Histogram;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.random.RandomStream;
import io.roadcast.protocol.common.Recording;
import io.roadcast.protocol.common.StillRoad;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The paper's Theorem V.1, against a breadth-first search that knows the true links. */
class FewestHopsTest {

    private static final String SPANNING = "farthest-spanning-relay";

    /** Raise it for a longer search. */
    private static final int ROADS = Integer.getInteger("roadcast.roads", 12);

    static IntStream seeds() {
        return IntStream.range(0, ROADS);
    }

    /** Gaps are drawn up to one length, and ranges from another up to 600 m. */
    private static StillRoad randomRoad(Random random, int longestGapM, int leastRangeM) {
        int vehicles = 15 + random.nextInt(45);
        int source = random.nextInt(4) == 0 ? (vehicles - 1) * random.nextInt(2) : random.nextInt(vehicles);
        boolean allFaceTheSource = random.nextBoolean();
        StillRoad road = new StillRoad().source(source);
        double xM = 0;
        for (int id = 0; id < vehicles; id++) {
            xM += random.nextDouble(0.01, longestGapM);
            road.car(
                    xM,
                    random.nextDouble(leastRangeM, 600),
                    random.nextDouble(leastRangeM, 600),
                    allFaceTheSource ? id < source : random.nextBoolean());
        }
        return road;
    }

    private static void assertFewestHops(StillRoad road, Recording run) {
        int[] fewest = road.fewestHops();
        for (Outcome outcome : run.result().outcomes()) {
            int id = (int) outcome.due().vehicle();
            assertThat(outcome.hops()).as("hops to vehicle %s", id).isEqualTo(fewest[id]);
        }
        // Those who face away have no outcome. As nobody can beat the search, equal totals show them right too.
        Histogram all =
                run.result().tally().distributions().getOrDefault(Distributions.FIRST_WARNING_HOPS, new Histogram());
        assertThat(all.count())
                .isEqualTo(Arrays.stream(fewest)
                        .filter(hops -> hops != StillRoad.UNREACHED)
                        .count());
        assertThat(Math.round(all.mean() * all.count()))
                .isEqualTo(Arrays.stream(fewest).sum());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onAnyRoadEveryVehicleIsReachedInTheFewestHops(int seed) {
        Random random = new Random(RandomStream.combine(1, seed));
        StillRoad road = randomRoad(random, 100 * (1 + seed % 4), seed % 3 == 0 ? 0 : 100);

        assertFewestHops(road, road.run(SPANNING, "seed=" + seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whereNeighboursHearEachOtherItTakesNoProbes(int seed) {
        StillRoad road = randomRoad(new Random(RandomStream.combine(2, seed)), 100, 100);

        assertFewestHops(road, road.run(SPANNING, "seed=" + seed, "protocol.probe=false"));
    }

    @Test
    void theFarthestRelayNeedsMoreHopsIfItsRangeIsShort() {
        StillRoad road = new StillRoad().car(500, 200, 100).car(400, 400, 100).cars(100, 300, 200, 100, 0);

        assertThat(road.run(SPANNING).outcomeOf(5).hops()).isEqualTo(2);
        assertThat(road.run("farthest-relay").outcomeOf(5).hops()).isEqualTo(4);
    }

    @Test
    void theBestRelayMayBeOnTheOtherSideOfTheSource() {
        StillRoad road = new StillRoad().cars(100, 300, 200, 100, 0).car(400, 400, 100);

        assertThat(road.run(SPANNING, "protocol.probe=false").outcomeOf(3).hops())
                .isEqualTo(2);
    }

    @Test
    void theAlarmMayHaveToGoTheWrongWayForTwoHops() {
        StillRoad road = new StillRoad().cars(100, 400, 300, 200, 100, 0, 500).car(600, 600, 100);

        assertThat(road.run(SPANNING, "protocol.probe=false").outcomeOf(4).hops())
                .isEqualTo(3);
    }

    @Test
    void aRelayThatTheSenderCannotKnowOfForwardsAtOnce() {
        // Vehicle 1 hears the source, but no path leads back.
        StillRoad road = new StillRoad().car(600, 300, 100).car(300, 300, 10).cars(300, 0);

        Recording run = road.run(SPANNING, "protocol.probe=false");

        assertThat(run.outcomeOf(2).hops()).isEqualTo(2);
        assertThat(StillRoad.alarmDelaysUs(run, 1)).containsExactly(1000L);
    }

    @Test
    void onlyAProbeFindsAVehicleThatNobodyHears() {
        // Vehicles 1 and 2 both know that they reach 3. That 1 also reaches 4, nobody can tell it.
        StillRoad road = new StillRoad()
                .car(500, 200, 100)
                .car(400, 400, 100)
                .cars(100, 300, 200)
                .car(0, 10, 10);

        assertThat(road.run(SPANNING).outcomeOf(4).hops()).isEqualTo(2);
        assertThat(road.run(SPANNING, "protocol.probe=false").outcomeOf(4).everWarned())
                .isFalse();
    }

    @Test
    void aLongWayBackOutlastsTheLifetimeOfAnEntry() {
        // Word that vehicle 1 reaches the far end takes 19 hops to come back.
        StillRoad road = new StillRoad().cars(30, 600).car(570, 570, 30);
        IntStream.range(0, 19).forEach(i -> road.cars(30, 30 * i));

        Recording run = road.run(SPANNING, "protocol.probe=false");

        assertThat(run.outcomeOf(2).hops()).isEqualTo(2);
        assertThat(run.transmitters()).containsExactly(0L, 1L);
    }
}
