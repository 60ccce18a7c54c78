package io.roadcast.protocol.bipp;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.trace.Track;
import io.roadcast.metrics.model.RunResult;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small scenes in which one rule alone gets the alert to car 9. Car 1 reports, in round 0. */
class NarrowEscapesTest {

    private static final long TARGET = 9;
    private static final Town ROAD = Town.road(99);

    private static Trip car(long id, int node) {
        return new Trip(ROAD, id, 0, node);
    }

    /** The alert is at node 49, with its safety radius at nodes 39 and 59. */
    private static Pattern onRoad(int operating, int range, Trip... cars) {
        return new Pattern(ROAD, List.of(cars), new Pattern.Alert(49, 1, 0, 300, 10, operating), range);
    }

    private static void assertEscapes(Pattern pattern, String protocol) {
        assertThat(ReachabilityGraph.of(pattern).reachable()).contains(TARGET);
        assertThat(Runs.notified(pattern.run(protocol))).contains(TARGET);
    }

    /** Figure 12 would keep car 2 silent in round 6, when it is the farthest out and car 9 has its last chance. */
    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void aCarThatPassesItsSuppressorSpeaksInThatVeryRound(String protocol) {
        Trip suppressor = car(1, 56).waits(5).to(0);
        Trip passing = car(2, 55).waits(5).to(98);
        Trip leftOfBoth = car(3, 52).waits(5).to(0);

        assertEscapes(
                onRoad(
                        49,
                        4,
                        suppressor,
                        passing,
                        leftOfBoth,
                        car(TARGET, 61).waits(5).to(0)),
                protocol);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void twoCarsAbreastDoNotSilenceEachOther(String protocol) {
        Trip following = new Trip(ROAD, TARGET, 6, 98).to(0);

        assertEscapes(
                onRoad(49, 10, car(1, 98).to(0), car(2, 98).to(0), car(3, 88).to(0), following), protocol);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void theLastBroadcastReachesACarThatWaitsOutsideTheOperatingRadius(String protocol) {
        Trip waiting = car(TARGET, 85).to(84).waits(60).to(0);

        assertEscapes(onRoad(30, 5, car(1, 49).to(98), car(2, 48).to(0), waiting), protocol);
    }

    /** Car 3 stands on the radius, where it could tell car 9, and leaves. The guard's rounds miss the radius by 5 m. */
    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void aGuardThatStepsOverTheOperatingRadiusBroadcastsOnceBeyondIt(String protocol) {
        Track guard =
                Track.builder(1, "1").row(0, 495, 0).row(9_600_000, 975, 0).build();
        List<Track> tracks = List.of(
                guard,
                car(2, 48).to(0).track(),
                car(3, 78).to(79).waits(27).to(98).track(),
                car(TARGET, 85).to(84).waits(60).to(0).track());

        RunResult result = Runs.of(onRoad(30, 5).plan(tracks, protocol, "measure.reachability=rounds"));

        assertThat(Runs.notified(result)).contains(TARGET);
        assertThat(Runs.reachable(Runs.of(onRoad(30, 5).plan(tracks, "none", "measure.reachability=rounds"))))
                .contains(TARGET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void anInboundCarTakesOverWhenTheGuardHasLeft(String protocol) {
        Trip parked = car(2, 71).to(70).waits(200);
        Trip leftGuard = car(3, 48).to(38).waits(200);
        Trip late = new Trip(ROAD, TARGET, 52, 98).to(0);

        assertEscapes(onRoad(49, 5, car(1, 49).to(98), parked, leftGuard, late), protocol);
    }

    /** Car 4 counts on the guard, which overtakes it and leaves. */
    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void aRelievedCarIsOnDutyAgainOnceItsGuardOvertakesIt(String protocol) {
        Trip leftGuard = car(3, 48).to(38).waits(200);
        Trip overtaken = car(4, 69).to(70).waits(200);
        Trip late = new Trip(ROAD, TARGET, 52, 98).to(0);

        assertEscapes(onRoad(49, 5, car(1, 49).to(98), leftGuard, overtaken, late), protocol);
    }

    /** The only car that knows has crossed to the far side. A convoy arrives, and the alert runs back along it. */
    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void aCarBeyondTheFarSafetyRadiusStillKeepsItsRightToken(String protocol) {
        assertEscapes(
                onRoad(
                        49,
                        15,
                        car(1, 49).to(30).waits(200),
                        new Trip(ROAD, 2, 20, 98).to(45).waits(50),
                        new Trip(ROAD, TARGET, 35, 98).to(60).waits(1).to(0)),
                protocol);
    }

    /** Appendix D would let car 1 guard this street, whose far junction is outside the operating radius. */
    @ParameterizedTest
    @ValueSource(strings = {"bipp", "simple-bipp"})
    void anOutboundCarThatComesBackRoundTheBlockWasToldOnItsWayOut(String protocol) {
        Town town = Town.grid(2, 2, 60, 5);
        int place = town.nodeAt(30, 0);
        Trip reporter = new Trip(town, 1, 0, place).to(town.nodeAt(35, 0)).waits(290);
        Trip westbound = new Trip(town, 2, 0, town.nodeAt(29, 0)).to(town.nodeAt(-5, 0));
        Trip roundTheBlock = new Trip(town, TARGET, 0, town.nodeAt(39, 0))
                .to(town.nodeAt(40, 0))
                .waits(4)
                .to(town.nodeAt(60, 60))
                .to(town.nodeAt(0, 60))
                .to(place);
        Pattern.Alert alert = new Pattern.Alert(place, 1, 0, 280, 3, 22);

        assertEscapes(new Pattern(town, List.of(reporter, westbound, roundTheBlock), alert, 5), protocol);
    }
}
