package io.roadcast.core.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.roadcast.core.road.GeneratedRoads;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.scenario.MapSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ZoningTest {

    private static final double INFLUENCE_M = 120;

    static Stream<Arguments> cases() {
        RoadNetwork grid = GeneratedRoads.grid(new MapSpec.Grid(16, 24, 270, 80, 1, 3, 3, true, false));
        RoadNetwork highway = GeneratedRoads.highway(new MapSpec.Highway(30_000, 2, true));
        return Stream.of(grid, highway)
                .flatMap(network -> Stream.of(2, 5, 16).map(count -> Arguments.of(network, count)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachZoneIsOnePieceOfRoadWithAboutItsShareOfLanes(RoadNetwork network, int count) {
        Zoning zoning = new Zoning(network, List.of(), count, INFLUENCE_M);

        for (int zone = 0; zone < count; zone++) {
            int own = zone;
            List<Link> links = new ArrayList<>(network.links().stream()
                    .filter(link -> zoning.zoneOf(link) == own)
                    .toList());
            assertThat(links.stream()
                            .mapToDouble(link -> link.lengthM() * link.lanes())
                            .sum())
                    .isCloseTo(network.laneLengthM() / count, withinPercentage(30));

            Set<Integer> reached = new TreeSet<>(List.of(links.get(0).fromNode()));
            for (int round = links.size(); round > 0; round--) {
                for (Link link : List.copyOf(links)) {
                    if (reached.contains(link.fromNode()) || reached.contains(link.toNode())) {
                        reached.addAll(List.of(link.fromNode(), link.toNode()));
                        links.remove(link);
                    }
                }
            }
            assertThat(links).as("links cut off from zone %s", zone).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void zonesWithLanesNearEachOtherAreNeighboursAndDistantOnesAreNot(RoadNetwork network, int count) {
        Zoning zoning = new Zoning(network, List.of(), count, INFLUENCE_M);

        for (Link first : network.links()) {
            for (Link second : network.links()) {
                if (zoning.zoneOf(first) != zoning.zoneOf(second)
                        && first.lanePointAt(0, 0).distanceTo(second.lanePointAt(0, second.lengthM())) <= INFLUENCE_M) {
                    assertThat(zoning.neighbours(zoning.zoneOf(first))).contains(zoning.zoneOf(second));
                    assertThat(zoning.neighbours(zoning.zoneOf(second))).contains(zoning.zoneOf(first));
                }
            }
        }
        assertThat(zoning.neighbours(0)).hasSizeBetween(1, 4).doesNotContain(0);
    }
}
