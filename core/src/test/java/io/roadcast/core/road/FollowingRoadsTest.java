package io.roadcast.core.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadPath;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What counts as one road, at a bend, a fork, a crossing and on a ring. */
class FollowingRoadsTest {

    private final RoadNetworkBuilder builder = new RoadNetworkBuilder();
    private final Map<Point, Integer> points = new HashMap<>();

    private void road(String name, RoadClass roadClass, boolean ramp, double... xy) {
        int[] numbers = IntStream.range(0, xy.length / 2)
                .map(i ->
                        points.computeIfAbsent(new Point(xy[2 * i], xy[2 * i + 1]), at -> builder.addPoint(at, false)))
                .toArray();
        builder.addRoad(numbers, new RoadAttributes(name, roadClass, ramp, false, 1, ramp ? 0 : 1, 14));
    }

    /** The avenue bends by 37 degrees at x = 400, where a ramp goes straight on. A lane crosses it at x = 200. */
    private RoadNetwork fork() {
        road("Avenue", RoadClass.PRIMARY, false, 0, 0, 200, 0, 400, 0, 800, 300, 800, 600);
        road("", RoadClass.PRIMARY, true, 400, 0, 1400, 0);
        road("Lane", RoadClass.RESIDENTIAL, false, 200, -400, 200, 0, 200, 400);
        return builder.build(null);
    }

    private static RoadPath path(RoadNetwork network, double xM, double yM, double headingDeg) {
        return new NetworkRoadMap(network).pathThrough(new Pose(new Point(xM, yM), 10, headingDeg), 1000, 1000);
    }

    private static void assertAt(Point point, double xM, double yM) {
        assertThat(point.distanceTo(new Point(xM, yM))).as("%s", point).isLessThan(1e-6);
    }

    @Test
    void aMainRoadRunsRoundItsBendsAndPastItsRampInBothDirections() {
        assertThat(MainRoads.find(fork(), RoadClass.SECONDARY, 500))
                .singleElement()
                .satisfies(road -> {
                    assertThat(road.name()).isEqualTo("Avenue");
                    assertThat(road.directions())
                            .hasSize(2)
                            .allSatisfy(links -> assertThat(Runs.lengthM(links)).isCloseTo(1200, within(1e-6)));
                });
    }

    @Test
    void classAndLengthDecideWhatIsAMainRoad() {
        RoadNetwork network = fork();

        assertThat(MainRoads.find(network, RoadClass.RESIDENTIAL, 500))
                .extracting(MainRoad::name)
                .containsExactly("Avenue", "Lane");
        assertThat(MainRoads.find(network, RoadClass.RESIDENTIAL, 801)).hasSize(1);
        assertThat(MainRoads.find(network, RoadClass.TRUNK, 0)).isEmpty();
    }

    @Test
    void aPathMeasuresAlongTheRoadAndLeavesOutTheRampAndTheCrossStreet() {
        RoadPath path = path(fork(), 100, -1.75, 90);

        assertAt(path.pointAt(550), 600, 150);
        assertAt(path.pointAt(900), 800, 400);
        assertAt(path.pointAt(-5000), 0, 0);
        assertThat(path.locate(new Point(798, 400)).orElseThrow().alongM()).isCloseTo(900, within(1e-6));
        assertThat(path.locate(new Point(798, 400)).orElseThrow().headingDeg()).isZero();
        assertThat(path.locate(new Point(500, 0))).isEmpty();
        assertThat(path.locate(new Point(200, 30))).isEmpty();
    }

    @Test
    void atACrossingTheHeadingPicksTheRoadAndItsDirection() {
        RoadNetwork network = fork();

        assertAt(path(network, 200, 0, 180).pointAt(100), 200, -100);
        assertAt(path(network, 200, 0, 270).pointAt(100), 100, 0);
    }

    @Test
    void behindAVehicleOnARampIsTheRoadThatItLeft() {
        assertAt(path(fork(), 600, 0, 90).pointAt(-500), 100, 0);
    }

    @Test
    void offTheMapAPathIsStraightAlongTheHeading() {
        assertAt(path(fork(), 0, 900, 270).pointAt(300), -300, 900);
    }

    @Test
    void aRingIsOneMainRoadAndAPathGoesRoundItOnce() {
        road("Ring", RoadClass.PRIMARY, false, 0, 0, 200, 0, 200, 200, 0, 200, 0, 0);
        RoadNetwork network = builder.build(null);

        assertThat(MainRoads.find(network, RoadClass.PRIMARY, 0))
                .extracting(MainRoad::lengthM)
                .containsExactly(800.0);
        assertThat(path(network, 50, 0, 90)
                        .locate(new Point(100, 200))
                        .orElseThrow()
                        .alongM())
                .isCloseTo(450, within(1e-6));
    }
}
