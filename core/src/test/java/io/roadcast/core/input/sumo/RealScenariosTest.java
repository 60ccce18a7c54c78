package io.roadcast.core.input.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.roadcast.api.Point;
import io.roadcast.core.demand.Demand;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Needs {@code -Droadcast.data=FOLDER}, as docs/sumo.md describes. The counts are grep's. */
class RealScenariosTest {

    private static final Pattern CONNECTION = Pattern.compile(
            "<connection from=\"([^:\"]+)\" to=\"([^\"]+)\" fromLane=\"(\\d)\" toLane=\"(\\d)\".* state=\"(.)\"");

    private final List<String> warnings = new ArrayList<>();

    private static Path file(String name) {
        String data = System.getProperty("roadcast.data", "");
        assumeFalse(data.isBlank(), "real SUMO scenarios need -Droadcast.data=FOLDER");
        return Path.of(data, "sumo", name);
    }

    @Test
    void bolognaHasAllItsVehiclesStopsAndRightsOfWay() throws IOException {
        SumoScenario scenario = SumoScenario.read(file("bologna-acosta/run.sumocfg"), false, warnings::add);
        Demand demand = scenario.demand(1, 2 * Tee.HOUR_US, warnings::add);

        assertThat(scenario.lanes().roads()).hasSize(178);
        assertThat(demand.trips()).hasSize(8622 + 157);
        assertThat(demand.trips().stream().mapToInt(trip -> trip.stops().size()).sum())
                .isEqualTo(542);
        assertThat(Tee.ways(scenario.lanes()).filter(way -> way.signal() != null))
                .hasSize(61 + 51);
        assertThat(warnings).singleElement().asString().contains("sigma", "<e1Detector>");
        assertWaysAreTheFiles(scenario.lanes(), file("bologna-acosta/acosta_buslanes.net.xml"));
    }

    @Test
    void erlangenHasItsFlowItsBuildingsAndItsPlaceOnEarth() throws IOException {
        SumoScenario scenario = SumoScenario.read(file("erlangen/erlangen.sumo.cfg"), true, warnings::add);

        assertThat(scenario.lanes().roads()).hasSize(457);
        assertThat(scenario.buildings().count()).isEqualTo(743);
        assertThat(scenario.demand(1, Tee.HOUR_US, warnings::add).trips()).hasSize(195);
        // Junction 12247702, in the degrees of netconvert's plain output.
        Point junction = scenario.network().projection().orElseThrow().project(49.58086618, 11.00572126);
        assertThat(junction.distanceTo(new Point(644985.28, 5493963.56))).isLessThan(0.01);
        assertWaysAreTheFiles(scenario.lanes(), file("erlangen/erlangen.net.xml"));
    }

    /** The reader does not look at a connection's state, so that is a second opinion on the order of the requests. */
    private static void assertWaysAreTheFiles(LaneGraph graph, Path net) throws IOException {
        Map<String, String> states = new TreeMap<>();
        CONNECTION
                .matcher(Files.readString(net))
                .results()
                .forEach(found -> states.put(
                        found.group(1) + ">" + found.group(2) + " " + found.group(3) + found.group(4), found.group(5)));
        Map<String, Lane> ways = new TreeMap<>();
        Tee.ways(graph)
                .forEach(way ->
                        ways.put(Tee.nameOf(way) + " " + way.index() + way.to().index(), way));

        assertThat(ways.keySet()).isEqualTo(states.keySet());
        Map<Boolean, List<String>> byGivingWay = ways.keySet().stream()
                .collect(Collectors.partitioningBy(
                        name -> !Tee.givesWayTo(ways.get(name)).isEmpty()));
        assertThat(byGivingWay.get(true)).isNotEmpty().noneMatch(name -> "M".equals(states.get(name)));
        long minor = states.values().stream().filter("m"::equals).count();
        assertThat(byGivingWay.get(false).stream()
                        .filter(name -> "m".equals(states.get(name)))
                        .count())
                .isLessThan(minor / 4);
    }
}
