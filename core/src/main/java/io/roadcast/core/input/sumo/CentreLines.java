package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.input.sumo.NetFile.Edge;
import io.roadcast.core.input.sumo.NetFile.Junction;
import io.roadcast.core.input.sumo.NetFile.NetLane;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadNetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the network from junction to junction, for whatever needs roads and not lanes. */
final class CentreLines {

    /** Opposite edges this near each other at every point are one road. */
    private static final double MIRROR_M = 1;

    /** A shape that ends this near its junction is bent to it: a short last piece could point anywhere. */
    private static final double JUNCTION_REACH_M = 30;

    private static final Pattern OSM_TYPE = Pattern.compile("highway\\.([a-z_]+?)(_link)?\\b");

    private final NetFile net;
    private final RoadNetworkBuilder builder = new RoadNetworkBuilder();
    private double lengthM;

    private CentreLines(NetFile net) {
        this.net = net;
    }

    static RoadNetwork of(NetFile net) {
        CentreLines lines = new CentreLines(net);
        lines.addAll();
        return lines.builder.build(GeoReference.of(net));
    }

    private void addAll() {
        // So each junction's number is that of its point.
        for (Junction junction : net.junctions.values()) {
            builder.addPoint(junction.position(), junction.type().startsWith("traffic_light"));
        }
        List<Edge> edges = net.edges.values().stream()
                .filter(edge -> edge.isStreet() && edge.motorLanes() > 0)
                .toList();
        Map<List<String>, List<Edge>> byEnds =
                edges.stream().collect(Collectors.groupingBy(edge -> List.of(edge.from(), edge.to())));
        Set<String> drawn = new HashSet<>();
        for (Edge edge : edges) {
            if (drawn.add(edge.id())) {
                List<Point> line = line(edge);
                Optional<Edge> opposite = byEnds.getOrDefault(List.of(edge.to(), edge.from()), List.of()).stream()
                        .limit(Limits.JUNCTION_CONNECTIONS)
                        .filter(other -> !drawn.contains(other.id()) && mirror(line, line(other)))
                        .findFirst();
                opposite.ifPresent(other -> drawn.add(other.id()));
                add(edge, line, attributes(edge, opposite));
            }
        }
    }

    private List<Point> line(Edge edge) {
        List<Point> line = new ArrayList<>(edge.shape());
        Point from = net.junction(edge.from(), edge).position();
        Point to = net.junction(edge.to(), edge).position();
        if (!line.isEmpty() && line.get(0).distanceTo(from) < JUNCTION_REACH_M) {
            line.remove(0);
        }
        if (!line.isEmpty() && line.get(line.size() - 1).distanceTo(to) < JUNCTION_REACH_M) {
            line.remove(line.size() - 1);
        }
        line.add(0, from);
        line.add(to);
        return line;
    }

    private static boolean mirror(List<Point> one, List<Point> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(index -> one.get(index).distanceTo(other.get(one.size() - 1 - index)) < MIRROR_M);
    }

    private void add(Edge edge, List<Point> line, RoadAttributes attributes) {
        int[] points = new int[line.size()];
        points[0] = net.junction(edge.from(), edge).number();
        for (int index = 1; index < points.length; index++) {
            lengthM += line.get(index - 1).distanceTo(line.get(index));
            points[index] = index == points.length - 1
                    ? net.junction(edge.to(), edge).number()
                    : builder.addPoint(line.get(index), false);
        }
        if (lengthM > Limits.ROAD_KM * 1000.0) {
            throw edge.place().fault("the roads are longer than the limit of " + Limits.ROAD_KM + " km");
        }
        builder.addRoad(points, attributes);
    }

    private RoadAttributes attributes(Edge edge, Optional<Edge> opposite) {
        int forward = Math.min(RoadAttributes.MAX_LANES, edge.motorLanes());
        int backward = Math.min(
                RoadAttributes.MAX_LANES, opposite.map(Edge::motorLanes).orElse(0));
        double limitMps = Stream.concat(Stream.of(edge), opposite.stream())
                .flatMap(direction -> direction.lanes().stream())
                .filter(lane -> lane.classes() != 0)
                .mapToDouble(NetLane::limitMps)
                .max()
                .orElseThrow();
        Matcher type = OSM_TYPE.matcher(edge.type());
        boolean typed = type.find();
        RoadClass roadClass = Arrays.stream(RoadClass.values())
                .filter(known -> typed && known.name().equalsIgnoreCase(type.group(1)))
                .findFirst()
                .orElseGet(() -> guessedClass(limitMps * 3.6, Math.max(forward, backward)));
        boolean roundabout = net.roundaboutEdges.contains(edge.id());
        return new RoadAttributes(
                edge.name(), roadClass, typed && type.group(2) != null, roundabout, forward, backward, limitMps);
    }

    /** The bounds lie between the limits in common use, so that rounding does not matter. */
    private static RoadClass guessedClass(double limitKmh, int lanes) {
        if (lanes >= 2 && limitKmh > 75) {
            return limitKmh > 95 ? RoadClass.MOTORWAY : RoadClass.TRUNK;
        }
        if (lanes >= 3 || limitKmh > 75) {
            return RoadClass.PRIMARY;
        }
        if (lanes == 2 || limitKmh > 55) {
            return RoadClass.SECONDARY;
        }
        return limitKmh > 42 ? RoadClass.TERTIARY : limitKmh > 22 ? RoadClass.RESIDENTIAL : RoadClass.LIVING_STREET;
    }
}
