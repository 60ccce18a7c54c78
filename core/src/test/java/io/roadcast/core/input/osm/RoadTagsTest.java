package io.roadcast.core.input.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadTagsTest {

    private static RoadTags road(String tags) {
        return RoadTags.of(Fixtures.tags("highway=residential & " + tags));
    }

    @ParameterizedTest
    @CsvSource({
        "motorway, MOTORWAY, false",
        "motorway_link, MOTORWAY, true",
        "trunk_link, TRUNK, true",
        "Primary, PRIMARY, false",
        "secondary_link, SECONDARY, true",
        "tertiary_link, TERTIARY, true",
        "unclassified, UNCLASSIFIED, false",
        "living_street, LIVING_STREET, false"
    })
    void highwayGivesTheClass(String highway, RoadClass roadClass, boolean ramp) {
        assertThat(road("highway=" + highway).attributes())
                .extracting(RoadAttributes::roadClass, RoadAttributes::ramp)
                .containsExactly(roadClass, ramp);
    }

    @ParameterizedTest
    @ValueSource(strings = {"service", "footway", "track", "construction", "residential_link", ""})
    void otherHighwaysAreNotRoads(String highway) {
        assertThat(RoadTags.isRoad(Fixtures.tags("highway=" + highway))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            name=Plain,                                         1, 1, LANES_MISSING
            oneway=yes,                                         1, 0,
            oneway=TRUE,                                        1, 0,
            oneway=1,                                           1, 0,
            oneway=-1,                                          0, 1,
            oneway=reverse,                                     0, 1,
            oneway=reversible,                                  1, 0, REVERSIBLE
            oneway=alternating,                                 1, 1, ALTERNATING
            oneway=perhaps,                                     1, 1, ONE_WAY_UNREADABLE
            junction=roundabout,                                1, 0,
            junction=circular,                                  1, 0,
            junction=circular & oneway=false,                   1, 1,
            highway=motorway,                                   2, 0,
            highway=motorway & oneway=no,                       2, 2,
            highway=motorway_link,                              1, 0, ONE_WAY_RAMP
            highway=motorway_link & oneway=0,                   1, 1,
            highway=trunk,                                      1, 1,
            highway=primary & oneway=yes,                       2, 0,
            lanes=4,                                            2, 2,
            lanes=1,                                            1, 1, LANE_SHARED
            lanes=3,                                            2, 1, LANES_ODD
            lanes=3 & lanes:backward=2,                         1, 2,
            lanes=5 & lanes:both_ways=1,                        2, 2,
            lanes=6 & lanes:both_ways=1 & lanes:forward=2,      2, 3,
            lanes:forward=3 & lanes:backward=2,                 3, 2,
            lanes=2 & lanes:forward=2,                          2, 1, LANES_UNREADABLE
            lanes=3 & oneway=yes,                               3, 0,
            lanes=3 & oneway=-1,                                0, 3,
            lanes=3 & oneway=yes & lanes:backward=1,            2, 0,
            lanes=3;2 & oneway=yes,                             2, 0, LANES_UNREADABLE
            lanes=2.5 & oneway=yes,                             2, 0, LANES_UNREADABLE
            lanes=0,                                            1, 1, LANES_UNREADABLE
            lanes=-2 & oneway=yes,                              1, 0, LANES_UNREADABLE
            lanes=50,                                           1, 1, LANES_UNREADABLE
            lanes=many,                                         1, 1, LANES_UNREADABLE
            """)
    void tagsGiveTheLanesOfEachDirection(String tags, int forward, int backward, Doubt doubt) {
        RoadTags road = road(tags + " & maxspeed=50");

        assertThat(road.attributes())
                .extracting(RoadAttributes::lanesForward, RoadAttributes::lanesBackward)
                .containsExactly(forward, backward);
        if (doubt == null) {
            assertThat(road.doubts()).isSubsetOf(Doubt.LANES_MISSING);
        } else {
            assertThat(road.doubts()).contains(doubt);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            maxspeed=50,                                   50,
            maxspeed=70 km/h,                              70,
            maxspeed=25 mph,                               40.234,
            maxspeed=25MPH,                                40.234,
            maxspeed=10 knots,                             18.52,
            maxspeed=none,                                 130,
            maxspeed=walk,                                 7,
            maxspeed=RO:urban,                             50,
            maxspeed=RU:urban,                             60,
            maxspeed=DE:zone:20,                           20,
            maxspeed=GB:zone20,                            32.187,
            maxspeed:type=GB:nsl_single,                   96.561,
            maxspeed=60 & source:maxspeed=DE:rural,        60,
            maxspeed:forward=70 & maxspeed:backward=60,    60,
            maxspeed=70;50,                                50,     SPEED_UNREADABLE
            maxspeed=25;30 mph,                            40.234, SPEED_UNREADABLE
            maxspeed=signals,                              30,     SPEED_UNREADABLE
            maxspeed=0,                                    30,     SPEED_UNREADABLE
            maxspeed=900,                                  30,     SPEED_UNREADABLE
            highway=motorway,                              110,    SPEED_MISSING
            highway=motorway_link,                         60,     SPEED_MISSING
            """)
    void tagsGiveTheSpeedLimit(String tags, double kmh, Doubt doubt) {
        RoadTags road = road(tags + " & oneway=yes & lanes=1");

        assertThat(road.attributes().speedLimitMps() * 3.6).isCloseTo(kmh, within(0.001));
        assertThat(road.doubts()).containsExactly(doubt == null ? new Doubt[0] : new Doubt[] {doubt});
    }

    @Test
    void aNameIsOneLineOfPlainText() {
        assertThat(road("name=High\n \7Street").attributes().name()).isEqualTo("High Street");
    }

    @Test
    void aRoadWithoutANameGoesByItsNumber() {
        assertThat(road("ref=A 1").attributes().name()).isEqualTo("A 1");
        assertThat(road("ref=A 1 & name=Ring").attributes().name()).isEqualTo("Ring");
    }
}
