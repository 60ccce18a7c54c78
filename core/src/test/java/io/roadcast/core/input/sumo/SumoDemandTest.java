package io.roadcast.core.input.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.core.BadInputException;
import io.roadcast.core.demand.Demand;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.lane.Lane;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumoDemandTest {

    private static final String RANDOM = """
            <vType id="car" probability="3"/><vType id="van" vClass="delivery"/>
            <vTypeDistribution id="mix" vTypes="car van"/>
            <route id="on" edges="wc ce"/>
            <routeDistribution id="any"><route refId="on" probability="9"/><route edges="wc cn"/></routeDistribution>
            <flow id="coin" type="mix" route="any" probability="0.5" departPos="random" departLane="random"/>
            <flow id="poisson" type="mix" route="any" period="exp(0.5)" end="7200"/>
            """;

    private final Tee tee;

    SumoDemandTest(@TempDir Path folder) {
        tee = new Tee(folder);
    }

    /** The figures are those of SUMO 1.15's tripinfo and stop outputs, with a step of 1 ms. */
    @Test
    void namesTimesAndStopsAreSumos() throws IOException {
        tee.options = "<time><begin value='100'/><end value='300'/></time>";

        List<Trip> trips = tee.demand("""
                <route id="r" edges="ec cw"><stop lane="cw_0" endPos="50" until="40"/></route>
                <flow id="a" from="wc" to="ce" begin="0" end="130" period="7"/>
                <flow id="u" from="wc" to="cn" begin="70" period="60" number="3" departLane="2">
                  <stop lane="cn_0" endPos="50" until="110"/>
                </flow>
                <flow id="b" from="nc" to="cw" begin="90" end="190" number="3"/>
                <vehicle id="early" route="r" depart="99"/>
                <flow id="c" from="nc" to="ce" vehsPerHour="70"/>
                <vehicle id="v" route="r" depart="0:02:00"/>
                """).trips();

        assertThat(trips.stream().map(trip -> trip.name() + " " + (100_000 + trip.departUs() / 1000)))
                .containsExactly(
                        "c.0 100000, a.0 105000, a.1 112000, a.2 119000, v 120000, b.0 123333, a.3 126000, u.0 130000"
                                .concat(", c.1 151429, b.1 156666, u.1 190000, c.2 202858, c.3 254287")
                                .split(", "));
        assertThat(trips.stream().flatMap(trip -> trip.stops().stream()).map(stop -> 100 + stop.untilUs() / 1e6))
                .containsExactly(160.0, 170.0, 230.0);
        // SUMO's lanes 1 and 2, since its lane 0 is a pavement.
        assertThat(trips.get(1).start()).isEqualTo(new Trip.Start(0, 0, 0));
        assertThat(trips.get(7).start().lane()).isEqualTo(1);
        assertThat(tee.warnings).singleElement().asString().contains("before the begin time");
    }

    @Test
    void randomFlowsAndDistributionsHaveTheirRates() throws IOException {
        SumoScenario scenario = tee.read(RANDOM);
        Demand demand = scenario.demand(1, 2 * Tee.HOUR_US, tee.warnings::add);

        List<Trip> trips = demand.trips();
        int north = Tee.road(scenario.lanes(), "cn").id();
        assertThat(share(trips, trip -> trip.name().startsWith("coin")) * trips.size())
                .isCloseTo(3600, within(150.0));
        assertThat(share(trips, trip -> trip.name().startsWith("poi")) * trips.size())
                .isCloseTo(3600, within(200.0));
        assertThat(share(trips, trip -> demand.types().get(trip.type()).name().equals("van")))
                .isCloseTo(0.25, within(0.02));
        assertThat(share(trips, trip -> trip.roads()[1] == north)).isCloseTo(0.1, within(0.015));
        assertThat(share(trips, trip -> trip.start().lane() == 1)).isCloseTo(0.25, within(0.02));
        assertThat(trips.stream().filter(trip -> trip.name().startsWith("coin")).map(Trip::departUs))
                .doesNotHaveDuplicates()
                .allMatch(timeUs -> timeUs % 1_000_000 == 0);
    }

    private static double share(List<Trip> trips, Predicate<Trip> condition) {
        return (double) trips.stream().filter(condition).count() / trips.size();
    }

    @Test
    void theSeedChangesTheChoicesAndTheDurationAndOtherFlowsDoNot() throws IOException {
        SumoScenario scenario = tee.read(RANDOM);
        SumoScenario larger = tee.read("<flow id='x' from='nc' to='cw' probability='0.1'/>" + RANDOM);

        List<List<Object>> minute = contents(scenario, 1, 60);

        assertThat(minute).hasSizeGreaterThan(40).isNotEqualTo(contents(scenario, 2, 60));
        assertThat(contents(scenario, 1, 600).subList(0, minute.size())).isEqualTo(minute);
        assertThat(contents(larger, 1, 60)).containsAll(minute);
    }

    private List<List<Object>> contents(SumoScenario scenario, long seed, int durationS) {
        Demand demand = scenario.demand(seed, durationS * 1_000_000L, tee.warnings::add);
        return demand.trips().stream().map(trip -> Tee.contentOf(demand, trip)).toList();
    }

    @Test
    void aRunThatIsTooShortIsToldTheDurationThatCoversAll() throws IOException {
        SumoScenario scenario =
                tee.read("<interval begin='10' end='110'><flow id='f' from='wc' to='ce' number='10'/></interval>");

        assertThat(contents(scenario, 1, 101)).hasSize(10);
        assertThat(contents(scenario, 1, 30)).hasSize(2);
        assertThat(tee.warnings)
                .containsExactly(
                        "8 vehicles depart after the run's end; a duration of 101 s would cover every departure");
    }

    @Test
    void typesTakeTheirOwnValuesOrThoseOfTheirClass() throws IOException {
        Demand demand = tee.demand("""
                <vType id="bus" vClass="public_transport"/>
                <vType id="own" vClass="ignoring" length="4" minGap="1" maxSpeed="20" speedFactor="1.2" speedDev="0">
                  <carFollowing-Krauss accel="2" decel="3" tau="1,5"/>
                </vType>
                <vType id="half" speedFactor="normc(1, 0.1, 1, 2)"/>
                <trip id="0" depart="0" from="wc" to="ce"/>
                <trip id="1" depart="1" from="wc" to="ce" type="bus"/>
                <trip id="2" depart="2" from="wc" to="ce" type="own"/>
                <trip id="3" depart="3" from="wc" to="ce" type="half"/>
                <trip id="4" depart="4" from="wc" to="ce" speedFactor="0.7"/>
                """);

        List<VehicleType> types = demand.types();
        assertThat(types.subList(0, 3))
                .containsExactly(
                        new VehicleType(
                                "DEFAULT_VEHTYPE",
                                VehicleType.PASSENGER,
                                5,
                                2.5,
                                1,
                                2.6,
                                4.5,
                                200 / 3.6,
                                1,
                                Math.sqrt(3) * 0.1),
                        new VehicleType("bus", VehicleClass.BUS.bits(), 12, 2.5, 1, 1.2, 4, 100 / 3.6, 1, 0),
                        new VehicleType("own", Lane.ALL_CLASSES, 4, 1, 1.5, 2, 3, 20, 1.2, 0));
        // The mean of half a normal distribution.
        assertThat(types.get(3).speedFactor()).isCloseTo(1 + 0.1 * Math.sqrt(2 / Math.PI), within(1e-4));
        assertThat(types.get(3).speedFactor() - types.get(3).speedSpread()).isGreaterThanOrEqualTo(1);
        assertThat(types.get(4))
                .extracting(VehicleType::speedFactor, VehicleType::speedSpread)
                .containsExactly(0.7, 0.0);
    }

    @Test
    void positionsCountInTheEdgesStatedLength() throws IOException {
        tee.net = tee.net.replace("length=\"139.12\"", "length=\"278.24\"");
        tee.additional = "<busStop id='s' lane='ce_1' startPos='40' endPos='80'/>";

        Trip trip = tee.demand("""
                <vehicle id="v" depart="0" departLane="best" departPos="100" departSpeed="max" arrivalPos="-20">
                  <route edges="wc ce"/><stop busStop="s" duration="20"/>
                </vehicle>
                """).trips().get(0);

        assertThat(trip.start().lane()).isEqualTo(Trip.Start.BEST_LANE);
        assertThat(trip.start().frontM()).isCloseTo(50, within(0.01));
        assertThat(trip.start().speedMps()).isInfinite();
        assertThat(trip.arrivalM()).isCloseTo(129.12, within(0.01));
        assertThat(trip.stops()).singleElement().satisfies(stop -> {
            assertThat(stop.lane()).isZero();
            assertThat(stop.fromM()).isCloseTo(20, within(0.01));
            assertThat(stop.toM()).isCloseTo(40, within(0.01));
            assertThat(stop.durationUs()).isEqualTo(20_000_000);
        });
    }

    @Test
    void equalRoutesShareOneArray() throws IOException {
        List<Trip> trips = tee.demand(Tee.TRIP + "<vehicle id='v' depart='1'><route edges='wc ce'/></vehicle>")
                .trips();

        assertThat(trips.get(0).roads()).isSameAs(trips.get(1).roads());
    }

    @Test
    void aBusLaneIsForBusesAlone() throws IOException {
        tee.net =
                tee.net.replace("<lane id=\"wc_2\" index=\"2\" disallow=\"pedestrian\"", "<lane id='wc_2' allow='bus'");
        String car = "<trip id='car' depart='0' from='wc' to='cn'/>";

        assertThatThrownBy(() -> tee.demand(car)).hasMessageContaining("no way from edge \"wc\" to \"cn\"");
        tee.options = "<ignore-route-errors value='true'/>";
        assertThat(tee.demand(car
                                + "<vType id='b' vClass='bus'/><trip id='bus' type='b' depart='0' from='wc' to='cn'/>")
                        .trips())
                .extracting(Trip::name)
                .containsExactly("bus");
        assertThat(tee.warnings).singleElement().asString().contains("cannot drive its route is left out");
    }

    @Test
    void whatIsNotModelledIsNamedOnce() throws IOException {
        tee.options = "<scale value='2'/><output><fcd-output value='f.xml'/></output>";

        Demand demand = tee.demand("""
                <vType id="a" sigma="0.5" color="red"/><vType id="b" sigma="0"><param key="has.x" value="1"/></vType>
                <person id="p" depart="0"/><person id="q" depart="0"/>
                <flow id="bike" type="DEFAULT_BIKETYPE" from="wc" to="ce" number="2" end="9"/>
                <trip id="t" depart="0" from="wc" to="ce"><stop edge="ce" parking="true" duration="900"/></trip>
                """);

        assertThat(demand.trips())
                .singleElement()
                .satisfies(trip -> assertThat(trip.stops()).isEmpty());
        assertThat(tee.warnings).hasSize(3);
        assertThat(tee.warnings.get(0)).contains("a stop off the road", "t.rou.xml, line 5");
        assertThat(tee.warnings.get(1))
                .endsWith("ignored: the options scale; in <vType> sigma; the elements <param has.x>, <person>");
        assertThat(tee.warnings.get(2)).contains("a bicycle", "2 times");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <route id='r' edges='wc cee'/>                                  | unknown edge "cee". Did you mean ce?
            <vehicle id='v' depart='0'><route edges='wc cw'/></vehicle>     | no connection from edge "wc" to "cw"
            <vehicle id='v' depart='0' route='r'/>                          | unknown route "r"
            <vehicle id='v' depart='0'/>                                    | has no route
            <trip id='t' from='wc' to='ce'/>                                | has no depart
            <trip id='t' depart='8:30' from='wc' to='ce'/>                  | hours:minutes:seconds
            <trip id='t' depart='0' from='wc' via='nc' to='ce'/>            | no way from edge "wc"
            <trip id='t' depart='0' fromTaz='a' toTaz='b'/>                 | duarouter
            <trip id='t' depart='0' from='wc' to='ce' departLane='0'/>      | has no departLane 0
            <trip id='t' depart='0' from='wc' to='ce' departSpeed='fast'/>  | expected a number or one of
            <trip id='t' depart='0' from='wc' to='ce' type='lorry'/>        | unknown vehicle type "lorry"
            <trip id='t' depart='0' from='wc'><stop busStop='s'/></trip>    | unknown busStop "s"
            <vType id='a' vClass='pasenger'/>                               | Did you mean passenger?
            <vType id='a' accel='NaN'/>                                     | accel="NaN", expected a number
            <vType id='a'/><vType id='a'/>                                  | already taken
            <vTypeDistribution id='d'/>                                     | has no vehicle type
            <flow id='f' from='wc' to='ce'/>                                | needs a number
            <flow id='f' from='wc' to='ce' period='0'/>                     | at least 0.001 s
            <flow id='f' from='wc' to='ce' period='1' begin='9' end='1'/>   | ends before it begins
            <flow id='f' from='wc' to='ce' number='2000000000' end='1'/>    | limit of 5000000 vehicles
            <flow id='f' from='wc' to='ce' number='1'/><trip id='f.0' depart='0' from='wc' to='ce'/> | two vehicles called
            <vehicle id='v' depart='0'><route edges='wc ce'/><stop edge='cn' duration='1'/></vehicle> | not on the route
            <tlLogic id='c'/>                                               | the network does not have
            <include href='t.rou.xml'/>                                     | include itself
            <include href='gone.xml'/>                                      | no such file: gone.xml
            """)
    void aFaultIsRefusedWithItsFileAndLine(String routes, String cause) {
        assertThatThrownBy(() -> tee.demand(routes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("t.rou.xml, line 2: ", cause);
    }
}
