package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Demand;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Road;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A scenario on a T junction c, whose main road runs from w to e and whose side road comes from n. */
final class Tee {

    static final long HOUR_US = 3_600_000_000L;
    static final String TRIP = "<trip id='t' depart='0' from='wc' to='ce'/>";

    final Path folder;
    final List<String> warnings = new ArrayList<>();
    String net = network("tee");
    String options = "";
    String additional = "";

    Tee(Path folder) {
        this.folder = folder;
    }

    static String network(String name) {
        try (InputStream text = Objects.requireNonNull(Tee.class.getResourceAsStream(name + ".net.xml"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the files, with the routes from line 2 on, and returns the configuration. */
    Path write(String routes) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("t.net.xml"), net);
        Files.writeString(folder.resolve("t.add.xml"), "<additional>\n" + additional + "</additional>");
        Files.writeString(folder.resolve("t.rou.xml"), "<routes>\n" + routes + "</routes>");
        return Files.writeString(
                folder.resolve("t.sumocfg"),
                "<configuration><input><net-file value='t.net.xml'/><route-files value='t.rou.xml'/>"
                        + "<additional-files value='t.add.xml'/></input>" + options + "</configuration>");
    }

    SumoScenario read(String routes) throws IOException {
        return SumoScenario.read(write(routes), true, warnings::add);
    }

    Demand demand(String routes) throws IOException {
        return read(routes).demand(1, HOUR_US, warnings::add);
    }

    static Road road(LaneGraph graph, String name) {
        return graph.roads().stream()
                .filter(road -> road.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Lane way(LaneGraph graph, String from, String to) {
        return ways(graph)
                .filter(way -> nameOf(way).equals(from + ">" + to))
                .findFirst()
                .orElseThrow();
    }

    /** Those that the file has. */
    static Stream<Lane> ways(LaneGraph graph) {
        return graph.lanes().stream().filter(lane -> lane.isWay() && !lane.isImproper());
    }

    static String nameOf(Lane way) {
        return way.road().name() + ">" + way.to().road().name();
    }

    static List<String> givesWayTo(Lane way) {
        return Arrays.stream(way.conflicts())
                .filter(conflict -> conflict.givesWay() && !conflict.foe().isImproper())
                .map(conflict -> nameOf(conflict.foe()))
                .toList();
    }

    /** A trip's values, since its roads are an array. */
    static List<Object> contentOf(Demand demand, Trip trip) {
        return List.of(
                trip.name(),
                trip.departUs(),
                demand.types().get(trip.type()),
                Arrays.toString(trip.roads()),
                trip.start(),
                trip.arrivalM(),
                trip.stops());
    }
}
