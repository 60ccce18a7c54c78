package io.roadcast.core.input.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.MapFiles;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Road;
import io.roadcast.core.lane.SignalHead;
import io.roadcast.core.lane.SignalPlan.Light;
import io.roadcast.core.road.Projection;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.Segment;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumoNetworkTest {

    private final Tee tee;

    SumoNetworkTest(@TempDir Path folder) {
        tee = new Tee(folder);
    }

    @Test
    void pavementsAreLeftOutAndInternalLanesAreOneWay() throws IOException {
        LaneGraph graph = tee.read("").lanes();

        Road west = Tee.road(graph, "wc");
        Lane leftTurn = Tee.way(graph, "wc", "cn");
        assertThat(west.lanes()).hasSize(2);
        assertThat(west.lengthM()).isCloseTo(139.12, within(0.01));
        assertThat(west.lanes().get(0).pointAt(0)).isEqualTo(new Point(0.13, -4.80));
        assertThat(leftTurn.index()).isEqualTo(1);
        assertThat(leftTurn.lengthM()).isCloseTo(4.07 + 10.13, within(0.02));
        assertThat(leftTurn.limitMps()).isEqualTo(8);
        assertThat(tee.warnings).isEmpty();
    }

    @Test
    void theSideRoadAndTheTurnAcrossTrafficGiveWay() throws IOException {
        LaneGraph graph = tee.read("").lanes();

        assertThat(Tee.givesWayTo(Tee.way(graph, "ec", "cw"))).isEmpty();
        assertThat(Tee.givesWayTo(Tee.way(graph, "wc", "ce"))).isEmpty();
        assertThat(Tee.givesWayTo(Tee.way(graph, "wc", "cn"))).containsExactlyInAnyOrder("ec>cw", "ec>cn");
        assertThat(Tee.givesWayTo(Tee.way(graph, "nc", "cw"))).containsExactly("ec>cw");
        assertThat(Tee.givesWayTo(Tee.way(graph, "nc", "ce"))).containsExactlyInAnyOrder("ec>cw", "wc>ce", "wc>cn");
    }

    @Test
    void inLeftHandTrafficTheRightTurnGivesWay() throws IOException {
        tee.net = Tee.network("left");

        SumoScenario scenario = tee.read("");

        assertThat(scenario.leftHand()).isTrue();
        assertThat(Tee.givesWayTo(Tee.way(scenario.lanes(), "ec", "cn"))).contains("wc>ce");
        assertThat(Tee.givesWayTo(Tee.way(scenario.lanes(), "wc", "cn"))).isEmpty();
    }

    /** The times are those that SUMO 1.15 gives with SaveTLSSwitchStates. */
    @ParameterizedTest
    @CsvSource({"100, RED", "107, PRIORITY_GREEN", "149, YELLOW", "152, RED", "197, PRIORITY_GREEN"})
    void aSignalSwitchesWhenSumosDoes(int sumoS, Light light) throws IOException {
        tee.net = Tee.network("left");
        tee.options = "<begin value='100'/>";
        tee.additional = "<tlLogic id='c' programID='0' offset='17'/>";

        SignalHead head =
                Objects.requireNonNull(Tee.way(tee.read("").lanes(), "ec", "cw").signal());

        long timeUs = (sumoS - 100) * 1_000_000L;
        assertThat(head.lightAt(timeUs)).isEqualTo(light);
        assertThat(head.lightAt(timeUs - 1) == light).isEqualTo(sumoS == 100);
    }

    @Test
    void theProgramLoadedLastRuns() throws IOException {
        tee.net = Tee.network("left");
        tee.additional = "<tlLogic id='c' programID='1' type='actuated'><phase duration='9' state='ugrrrr'/></tlLogic>";
        LaneGraph graph = tee.read("").lanes();
        tee.additional += "<tlLogic id='c' programID='off'/>";

        assertThat(Objects.requireNonNull(Tee.way(graph, "ec", "cw").signal()).lightAt(0))
                .isEqualTo(Light.RED);
        assertThat(Objects.requireNonNull(Tee.way(graph, "ec", "cn").signal()).lightAt(0))
                .isEqualTo(Light.GREEN);
        assertThat(tee.warnings).anyMatch(warning -> warning.contains("at fixed times"));
        assertThat(Tee.way(tee.read("").lanes(), "ec", "cw").signal()).isNull();
    }

    @Test
    void oppositeEdgesAreOneRoadWithTheClassOfTheirTypeOrSize() throws IOException {
        tee.net = tee.net.replace("<edge id=\"ce\"", "<edge type='highway.trunk_link|railway.tram' id='ce'");

        assertThat(tee.read("").network().segments())
                .extracting(Segment::road)
                .containsExactly(
                        new RoadAttributes("Hauptstraße", RoadClass.TRUNK, true, false, 1, 1, 13.89),
                        new RoadAttributes("", RoadClass.RESIDENTIAL, false, false, 1, 1, 8.33),
                        new RoadAttributes("Hauptstraße", RoadClass.SECONDARY, false, false, 1, 2, 13.89));
    }

    @Test
    void aMapIsKnownByItsContentAndCarriesItsLanes() throws IOException {
        Path file = tee.folder.resolve("town.osm");
        try (OutputStream bytes = new GZIPOutputStream(Files.newOutputStream(file))) {
            bytes.write(tee.net.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        }

        ImportedMap map = MapFiles.read(file, false);

        assertThat(map.network().roadLengthM()).isCloseTo(146.32 + 146.33 + 111.20, within(0.05));
        assertThat(map.lanes().orElseThrow().roads()).hasSize(6);
    }

    /** The positions are netconvert's, for 33.86 S, 151.2 E. */
    @ParameterizedTest
    @CsvSource({
        "+proj=utm +zone=56 +south +ellps=WGS84, 333491.230, 6251909.206",
        "+proj=utm +zone=55 +ellps=WGS84 +datum=WGS84 +units=m +no_defs, 888628.929, -3754578.040",
        "+proj=tmerc +lat_0=-30 +lon_0=150 +k=0.9999 +x_0=1000 +y_0=2000 +ellps=GRS80, 112035.283, -426624.191"
    })
    void degreesLandWhereNetconvertPutsThem(String definition, double xM, double yM) throws IOException {
        tee.net = tee.net.replaceFirst(
                "<location .*", "<location netOffset='" + -xM + "," + -yM + "' projParameter='" + definition + "'/>");

        Projection projection = tee.read("").network().projection().orElseThrow();

        assertThat(projection.project(-33.86, 151.2).distanceTo(new Point(0, 0)))
                .isLessThan(0.002);
        assertThat(projection.originLatDeg()).isCloseTo(-33.86, within(0.2));
        assertThat(projection.originLonDeg()).isCloseTo(151.2, within(0.2));
    }

    @Test
    void buildingsAreThePolygonsOfThatTypeInMetresOrDegrees() throws IOException {
        tee.additional = """
                <poly id="a" type="building" shape="10,10 30,10 30,30 10,30 10,10"/>
                <poly id="b" type="building.yes" geo="1" shape="11,49.0003 11.0004,49.0003 11.0004,49.0006 11,49.0006"/>
                <poly id="park" type="leisure" shape="50,10 70,10 70,30"/>
                <poly id="knot" type="building" shape="80,10 90,30 90,10 80,30"/>
                """;

        Buildings buildings = tee.read("").buildings();

        assertThat(buildings.count()).isEqualTo(2);
        assertThat(buildings.lossDb(0, 20, 100, 20, 0, 1, 1000)).isCloseTo(20, within(1e-6));
        // 0.0004 degrees of longitude are 29.3 m here.
        assertThat(buildings.lossDb(100, 55, 200, 55, 0, 1, 1000)).isCloseTo(29.3, within(0.1));
        assertThat(tee.warnings).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            via=":c_6_0"           | via=":c_3_0"          | part of a loop
            via=":c_0_0"           | via=":gone"           | no lane of the network
            incLanes="ec_0 wc_0    | incLanes="wc_0        | incLanes lacks "ec_0"
            response="000011"      | response="11"         | a 0 or 1 for each of the 6 requests
            fromLane="2"           | fromLane="3"          | a whole number from 0 to 2
            from="w" to="c"        | from="x" to="c"       | unknown junction "x"
            shape="147.68,11.09 14 | shape="147;11 14      | expected x,y or x,y,z
            x="292.55"             | x="9000000"           | wider than the limit
            150.97,5.93            | 5000,5.93             | longer than the limit
            dir="r" state="M"      | tl="c" linkIndex="0"  | no <tlLogic> for the light "c"
            </net>                 | <succ/></net>         | older than SUMO 0.13
            </net>                 | ''                    | cut short
            """)
    void aFaultyNetworkIsRefusedWithItsLine(String sound, String faulty, String cause) {
        tee.net = tee.net.replace(sound, faulty);

        assertThatThrownBy(() -> tee.read(""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.net.xml, line ", cause);
    }
}
