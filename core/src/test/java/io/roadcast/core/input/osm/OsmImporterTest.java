package io.roadcast.core.input.osm;

import static io.roadcast.core.input.osm.Fixtures.NODES;
import static io.roadcast.core.input.osm.Fixtures.STEP_M;
import static io.roadcast.core.input.osm.Fixtures.contentOf;
import static io.roadcast.core.input.osm.Fixtures.osm;
import static io.roadcast.core.input.osm.Fixtures.street;
import static io.roadcast.core.input.osm.Fixtures.way;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.road.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsmImporterTest {

    private static final String SIGNAL = "<tag k='highway' v='traffic_signals'/>";

    @TempDir
    Path folder;

    private ImportedMap read(String... elements) {
        return Fixtures.read(folder, osm(elements));
    }

    private static void assertSteps(ImportedMap map, int steps) {
        assertThat(map.network().roadLengthM()).isCloseTo(steps * STEP_M, within(0.01));
    }

    @Test
    void waysMeetAtSharedNodesAndSignalsAreKept() {
        ImportedMap map = read(
                "<node id='-6' lat='0.001' lon='0.002'>" + SIGNAL + "</node>",
                NODES,
                street(1, 1, 2, 3),
                street(-2, 2, -6));

        assertThat(map.network().segments()).hasSize(3);
        assertThat(map.network().nodes()).filteredOn(Node::isJunction).hasSize(1);
        assertThat(map.network().nodes())
                .filteredOn(Node::signal)
                .singleElement()
                .matches(node -> node.position().yM() > 0);
    }

    @Test
    void aReversedOneWayRoadIsDrivenAgainstItsNodes() {
        ImportedMap map = read(NODES, way("id='1'", "highway=primary & oneway=-1", 1, 2));

        assertThat(map.network().links()).singleElement().matches(link -> link.startHeadingDeg() == 270);
    }

    @Test
    void aMissingNodeSplitsItsWayAndTheGapIsNotBridged() {
        ImportedMap map = read(NODES, street(7, 1, 2, 99, 4, 5), street(8, 3, 98), street(9, 97, 96));

        assertSteps(map, 2);
        assertThat(map.warnings())
                .anyMatch(warning -> warning.startsWith("Cut 1 road ") && warning.endsWith("(way 7)."))
                .anyMatch(warning -> warning.startsWith("Dropped 2 roads ") && warning.endsWith("(such as way 8)."));
    }

    @Test
    void deletedWaysAndNodesAreDropped() {
        ImportedMap map = read(
                NODES,
                "<node id='6' action='delete' lat='0' lon='0.006'/>",
                street(1, 4, 5, 6),
                way("id='2' action='delete'", "highway=primary", 1, 2),
                way("id='3' visible='false'", "highway=primary", 2, 3));

        assertSteps(map, 1);
        assertThat(map.warnings()).anyMatch(warning -> warning.contains("2 roads that the file marks as deleted"));
    }

    @Test
    void theNewestVersionCountsInAnyOrder() {
        List<String> elements = new ArrayList<>(NODES.lines().toList());
        elements.addAll(List.of(
                "<node id='6' version='1' lat='0' lon='0.009'>" + SIGNAL + "</node>",
                "<node id='6' version='2' lat='0' lon='0.006'/>",
                "<node id='7' version='1' lat='0' lon='0.007'/>",
                "<node id='7' version='2' visible='false'/>",
                way("id='1' version='1'", "highway=primary", 1, 2),
                way("id='1' version='2' visible='false'", ""),
                way("id='2' version='1'", "highway=primary", 2, 3),
                way("id='2' version='2'", "highway=footway", 2, 3),
                way("id='3' version='1' visible='false'", ""),
                way("id='3' version='2'", "highway=primary", 3, 4),
                way("id='4' version='9'", "highway=primary", 1, 5),
                way("id='4' version='10'", "highway=primary", 4, 5, 6, 7)));
        ImportedMap expected = read(elements.toArray(String[]::new));
        assertSteps(expected, 3);
        assertThat(expected.network().nodes()).noneMatch(Node::signal);

        for (int seed = 0; seed < 30; seed++) {
            Collections.shuffle(elements, new Random(seed));
            ImportedMap shuffled = read(elements.toArray(String[]::new));

            assertThat(contentOf(shuffled)).as("seed %d", seed).isEqualTo(contentOf(expected));
            assertThat(shuffled.warnings()).isEqualTo(expected.warnings());
        }
    }

    @Test
    void objectsThatOverpassRepeatsWithoutTagsCountOnceAndKeepTheirTags() {
        String signal = "<node id='2' lat='0' lon='0.002'>" + SIGNAL + "</node>";

        ImportedMap map = read(signal, street(1, 1, 2, 3), street(1, 1, 2, 3), way("id='1'", "", 1, 2, 3), NODES);

        assertThat(contentOf(map)).isEqualTo(contentOf(read(NODES, signal, street(1, 1, 2, 3))));
        assertThat(map.network().nodes()).filteredOn(Node::signal).hasSize(1);
        assertSteps(map, 2);
    }

    @Test
    void copiesThatDisagreeGiveOneResultAndAWarning() {
        ImportedMap map = read(NODES, street(1, 1, 2), street(1, 1, 2, 3));

        assertThat(contentOf(map)).isEqualTo(contentOf(read(NODES, street(1, 1, 2, 3), street(1, 1, 2))));
        assertThat(map.warnings()).anyMatch(warning -> warning.contains("gives twice"));
    }

    @Test
    void inlineGeometryEqualsNodesWithOrWithoutTheirIds() {
        String ways = """
                <way id='1'><bounds minlat='0'/><nd ref='1' lat='0' lon='0.001'/><nd ref='2' lat='0' lon='0.002'/>
                  <tag k='highway' v='residential'/></way>
                <way id='2'><nd ref='2' lat='0' lon='0.002'/><nd ref='3' lat='0' lon='0.003'/><nd ref='4'/>
                  <tag k='highway' v='residential'/></way>
                """;
        List<String> expected = contentOf(read(NODES, street(1, 1, 2), street(2, 2, 3)));

        assertThat(contentOf(read(ways))).isEqualTo(expected);
        assertThat(contentOf(read(ways.replaceAll("ref='\\d'", "")))).isEqualTo(expected);
    }

    @Test
    void whatIsNoRoadIsCountedAndDoesNotMoveTheOrigin() {
        ImportedMap map = read(
                NODES,
                "<node id='9' lat='50' lon='50'/>",
                street(1, 1, 2),
                street(2, 4, 4),
                way("id='3'", "highway=residential & area=yes", 3, 4, 9, 3),
                way("id='4'", "highway=footway", 2, 9),
                way("id='5'", "highway=service", 2, 3),
                way("id='6'", "highway=service", 3, 4),
                way("id='7'", "building=yes", 3, 4, 9, 3));

        assertThat(contentOf(map)).isEqualTo(contentOf(read(NODES, street(1, 1, 2))));
        assertThat(map.warnings())
                .anyMatch(warning -> warning.contains("3 ways") && warning.contains("(2 service, 1 footway)"))
                .anyMatch(warning -> warning.contains("area=yes") && warning.contains("way 3"))
                .anyMatch(warning -> warning.contains("no length") && warning.contains("way 2"));
    }

    @Test
    void aFullyTaggedMapHasNoWarnings() {
        assertThat(read(NODES, way("id='1'", "highway=primary & lanes=2 & maxspeed=50", 1, 2))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aRoadAcrossTheAntimeridianKeepsItsLengthAndHeading() {
        ImportedMap map =
                read("<node id='1' lat='0' lon='179.9995'/><node id='2' lat='0' lon='-179.9985'/>", street(1, 1, 2));

        assertSteps(map, 2);
        assertThat(map.network().links().get(0).startHeadingDeg()).isEqualTo(90);
    }
}
