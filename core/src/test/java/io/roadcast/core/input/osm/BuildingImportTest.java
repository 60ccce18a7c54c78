package io.roadcast.core.input.osm;

import static io.roadcast.core.input.osm.Fixtures.contentOf;
import static io.roadcast.core.input.osm.Fixtures.osm;
import static io.roadcast.core.input.osm.Fixtures.street;
import static io.roadcast.core.input.osm.Fixtures.way;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingImportTest {

    /** A street, a square of nodes 11 to 14 that is 334 m wide, and in it one of nodes 21 to 24 that is 111 m wide. */
    private static final String TOWN = Fixtures.NODES + street(1, 1, 5) + """
            <node id="11" lat="0.001" lon="0.001"/><node id="12" lat="0.001" lon="0.004"/>
            <node id="13" lat="0.004" lon="0.004"/><node id="14" lat="0.004" lon="0.001"/>
            <node id="21" lat="0.002" lon="0.002"/><node id="22" lat="0.002" lon="0.003"/>
            <node id="23" lat="0.003" lon="0.003"/><node id="24" lat="0.003" lon="0.002"/>
            """;

    private static final String HOUSE = way("id='2'", "building=yes", 11, 12, 13, 14, 11);
    private static final String YARD = way("id='3'", "", 21, 22, 23, 24, 21);
    private static final long SOLID = 2334;
    private static final long WITH_YARD = 4223;

    @TempDir
    Path folder;

    private Path file(String... elements) {
        return Fixtures.write(folder, osm(TOWN, String.join("", elements)).getBytes(StandardCharsets.UTF_8));
    }

    private ImportedMap read(String... elements) {
        return OsmImporter.readWithBuildings(file(elements));
    }

    private static String member(long wayId, String role) {
        return "<member type='way' ref='" + wayId + "' role='" + role + "'/>";
    }

    private static String multipolygon(String... members) {
        return "<relation id='9'>" + String.join("", members)
                + "<tag k='type' v='multipolygon'/><tag k='building' v='yes'/></relation>";
    }

    /** Thousands are walls and the rest is metres, from west to east through both squares. */
    private static long lossAcross(ImportedMap map) {
        Point west = map.network().projection().orElseThrow().project(0.0025, 0);
        Point east = map.network().projection().orElseThrow().project(0.0025, 0.005);
        return Math.round(map.buildings().lossDb(west.xM(), west.yM(), east.xM(), east.yM(), 1000, 1, 1e9));
    }

    @Test
    void buildingsComeOnRequestAndLeaveTheRoadsAsTheyAre() {
        ImportedMap with = read(HOUSE);
        ImportedMap without = OsmImporter.read(file(HOUSE));

        assertThat(lossAcross(with)).isEqualTo(SOLID);
        assertThat(without.buildings().count()).isZero();
        assertThat(contentOf(with)).isEqualTo(contentOf(without));
        assertThat(with.warnings()).isEqualTo(without.warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "building=Church, 1",
        "building=yes & layer=-1 & building:levels=2, 1",
        "building=yes & min_height=1.5, 1",
        "building=no, 0",
        "building=roof, 0",
        "building:part=yes, 0",
        "building=yes & wall=no, 0",
        "building=yes & location=underground, 0",
        "building=yes & layer=-2, 0",
        "building=yes & min_height=6 m, 0",
        "building=yes & building:min_level=1, 0"
    })
    void onlyWallsOnTheGroundCount(String tags, int count) {
        assertThat(read(way("id='2'", tags, 11, 12, 13, 11)).buildings().count())
                .isEqualTo(count);
    }

    @Test
    void aRingMayBeSeveralWaysInAnyOrderAndDirectionAndRolesMayBeWrong() {
        ImportedMap map = read(
                multipolygon(member(4, "outer"), member(3, "outer"), member(6, ""), member(5, "outer"), member(4, "")),
                way("id='4'", "", 11, 12),
                way("id='5'", "", 14, 13, 12),
                way("id='6'", "", 11, 14),
                YARD);

        assertThat(lossAcross(map)).isEqualTo(WITH_YARD);
    }

    @Test
    void anOuterWayThatRepeatsTheTagsDoesNotFillTheCourtyardButATaggedInnerWayDoes() {
        String relation = multipolygon(member(2, "outer"), member(3, "inner"));

        assertThat(lossAcross(read(HOUSE, YARD, relation))).isEqualTo(WITH_YARD);
        assertThat(lossAcross(read(HOUSE, way("id='3'", "building=yes", 21, 22, 23, 24, 21), relation)))
                .isEqualTo(SOLID + 2000);
    }

    @Test
    void aWayThatDoublesBackToDrawItsCourtyardHasOne() {
        assertThat(lossAcross(read(way("id='2'", "building=yes", 11, 12, 13, 14, 11, 21, 24, 23, 22, 21, 11))))
                .isEqualTo(WITH_YARD);
    }

    @Test
    void coordinatesOnMembersStandInForWays() {
        String points = Arrays.stream(new int[] {11, 14, 44, 41, 11})
                .mapToObj(place -> "<nd lat='0.00" + place / 10 + "' lon='0.00" + place % 10 + "'/>")
                .collect(Collectors.joining());

        assertThat(lossAcross(read(multipolygon("<member type='way' ref='7' role='outer'>" + points + "</member>"))))
                .isEqualTo(SOLID);
    }

    @Test
    void theNewestVersionDecides() {
        String relation = multipolygon(member(3, "outer"));

        assertThat(lossAcross(read("<way id='2' version='2' visible='false'/>", HOUSE)))
                .isZero();
        assertThat(lossAcross(read(YARD, relation, "<relation id='9' version='2'/>")))
                .isZero();
        assertThat(read(HOUSE, HOUSE).buildings().count()).isEqualTo(1);
    }

    @Test
    void brokenOutlinesAreDroppedWithOneWarning() {
        ImportedMap map = read(
                HOUSE,
                way("id='4'", "building=yes", 21, 22, 99, 21),
                way("id='5'", "building=yes", 21, 22, 23, 24),
                way("id='6'", "building=yes", 21, 23, 22, 24, 21),
                way("id='7'", "building=yes"),
                "<node id='31' lat='0' lon='180'/><node id='32' lat='0.001' lon='180'/>",
                "<node id='33' lat='0' lon='179.999'/>",
                way("id='8'", "building=yes", 31, 32, 33, 31),
                multipolygon(member(2, "outer"), member(99, "inner")));

        assertThat(map.buildings().count()).isEqualTo(1);
        assertThat(map.warnings())
                .filteredOn(warning -> warning.contains("building"))
                .singleElement()
                .asString()
                .contains("Dropped 6 buildings", "relation 9");
    }

    @Test
    void tooManyPointsAreRefused() {
        assertThatThrownBy(() -> OsmImporter.readWithBuildings(file(HOUSE), OsmLimits.STANDARD, 4))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("buildings have more than the limit of 4 points");
    }
}
