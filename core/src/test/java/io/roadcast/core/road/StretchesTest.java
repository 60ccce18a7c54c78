package io.roadcast.core.road;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadPosition;
import io.roadcast.api.Stretch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StretchesTest {

    private static final RoadAttributes STREET = new RoadAttributes("", RoadClass.PRIMARY, false, false, 1, 1, 14);
    private static final Point PLACE = new Point(100, 0);

    /** A street along x from 0 to 1000, drawn as two ways that meet head on at 400, with a side street at 700. */
    private static RoadNetwork tee() {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        int[] ids = Stream.of(
                        new Point(0, 0), new Point(400, 0), new Point(700, 0), new Point(1000, 0), new Point(700, 300))
                .mapToInt(point -> builder.addPoint(point, false))
                .toArray();
        builder.addRoad(new int[] {ids[0], ids[1]}, STREET);
        builder.addRoad(new int[] {ids[3], ids[2], ids[1]}, STREET);
        builder.addRoad(new int[] {ids[2], ids[4]}, STREET);
        return builder.build(null);
    }

    private static Optional<RoadPosition> at(RoadNetwork network, double xM, double yM, double headingDeg) {
        return new NetworkRoadMap(network).positionAround(PLACE, 2000, new Pose(new Point(xM, yM), 10, headingDeg));
    }

    @Test
    void aStretchRunsFromJunctionToJunctionHoweverItsWaysAreDrawn() {
        RoadPosition before = at(tee(), 50, -2, 90).orElseThrow();
        RoadPosition after = at(tee(), 650, -2, 90).orElseThrow();
        Stretch stretch = before.stretch();

        assertThat(after.stretch()).isEqualTo(stretch);
        assertThat(stretch.lengthM()).isEqualTo(700);
        assertThat(List.of(stretch.start(), stretch.end()))
                .containsExactlyInAnyOrder(new Stretch.End(100, true), new Stretch.End(600, false));
        assertThat(after.forward()).isEqualTo(before.forward());
        assertThat(after.alongM() - before.alongM()).isEqualTo(before.forward() ? 600 : -600);
        assertThat(List.of(before.inbound(), after.inbound())).containsExactly(true, false);
    }

    @Test
    void distanceGoesRoundTheCorner() {
        RoadPosition side = at(tee(), 700, 200, 180).orElseThrow();

        assertThat(side.distanceM()).isEqualTo(800);
        assertThat(side.inbound()).isTrue();
        assertThat(side.stretch().placeM()).isEmpty();
        assertThat(at(tee(), 300, 200, 180)).isEmpty();
    }

    @Test
    void aRingWithNoJunctionIsOneStretchWithNoDeadEnd() {
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        int[] ids = Stream.of(new Point(0, 0), new Point(400, 0), new Point(400, 400), new Point(0, 400))
                .mapToInt(point -> builder.addPoint(point, false))
                .toArray();
        builder.addRoad(new int[] {ids[0], ids[1], ids[2], ids[3], ids[0]}, STREET);

        Stretch ring = at(builder.build(null), 200, 400, 90).orElseThrow().stretch();

        assertThat(ring.lengthM()).isEqualTo(1600);
        assertThat(List.of(ring.start(), ring.end())).noneMatch(Stretch.End::deadEnd);
    }

    @Test
    void withNoMapVehiclesInLineWithThePlaceShareARoad() {
        RoadNetwork none = new RoadNetworkBuilder().build(null);
        RoadPosition leaving = at(none, 300, 0, 90).orElseThrow();
        RoadPosition coming = at(none, 350, 0, 270).orElseThrow();

        assertThat(coming.stretch()).isEqualTo(leaving.stretch());
        assertThat(coming.alongM() - leaving.alongM()).isEqualTo(50);
        assertThat(List.of(leaving.inbound(), coming.inbound())).containsExactly(false, true);
        assertThat(at(none, 300, 0, 0)).isEmpty();
    }
}
