package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.scenario.SpeedRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The content of a .net.xml file, in the file's own terms and order. */
final class NetFile {

    /** {@code lengthM} is the length that positions count in, which need not be that of the shape. */
    record NetLane(List<Point> shape, double lengthM, double limitMps, long classes, String edge, int index) {}

    /** An edge within a junction has no {@code from} and {@code to}. */
    record Edge(
            String id,
            Place place,
            String from,
            String to,
            String name,
            String type,
            List<Point> shape,
            List<NetLane> lanes) {

        boolean isStreet() {
            return !from.isEmpty();
        }

        int motorLanes() {
            return (int) lanes.stream().filter(lane -> lane.classes() != 0).count();
        }
    }

    /** {@code responses} has, for each link, the links that it gives way to: a 1 for each, counted from the right. */
    record Junction(
            int number, Place place, String type, Point position, List<String> lanesIn, List<String> responses) {}

    /** {@code via} and {@code signal} are empty where there is none. */
    record Connection(Place place, String toEdge, int toLane, String via, String signal, int head, long classes) {}

    private static final double MAX_LIMIT_MPS = 1e6;

    final Map<String, Edge> edges = new LinkedHashMap<>();
    final Map<String, NetLane> lanes = new HashMap<>();
    final Map<String, Junction> junctions = new LinkedHashMap<>();
    final Set<String> roundaboutEdges = new HashSet<>();
    final SignalPrograms signals;
    final String name;
    boolean leftHand;

    @Nullable
    Element location;

    /** By the edge and the lane that they leave. */
    private final Map<Map.Entry<String, Integer>, List<Connection>> connections = new HashMap<>();

    private final SumoFiles files;
    private final Omissions omissions;

    NetFile(SumoFiles files, Path file, Omissions omissions) {
        this.files = files;
        this.omissions = omissions;
        name = files.nameOf(file);
        signals = new SignalPrograms(omissions);
        files.scan(file, this::readRoot, this::read);
    }

    List<Connection> connectionsFrom(NetLane lane) {
        return connections.getOrDefault(Map.entry(lane.edge(), lane.index()), List.of());
    }

    Junction junction(String id, Edge namedBy) {
        Junction junction = junctions.get(id);
        if (junction == null) {
            throw namedBy.place().fault("the edge names the unknown junction " + Place.quoted(id));
        }
        return junction;
    }

    static void requireRoot(Element root) {
        if (!root.kind().equals("net")) {
            throw root.place().fault("the root element is <" + root.tag() + ">, expected the <net> of a SUMO network");
        }
    }

    private void readRoot(Element root) {
        requireRoot(root);
        leftHand = root.flag("lefthand");
    }

    private void read(Element element) {
        switch (element.kind()) {
            case "location" -> location = element;
            case "edge" -> readEdge(element);
            case "junction" -> readJunction(element);
            case "connection" -> readConnection(element);
            case "tllogic" -> signals.read(element);
            case "roundabout" -> roundaboutEdges.addAll(element.words("edges"));
            case "type" -> element.children("restriction").forEach(omissions::ignoreRest);
            // netconvert has worked these into the junctions' requests.
            case "prohibition" -> {}
            case "succ", "row-logic" -> throw tooOld(element);
            default -> omissions.ignoreRest(element);
        }
    }

    private static BadInputException tooOld(Element element) {
        return element.place().fault("this network is older than SUMO 0.13; build it again with netconvert");
    }

    private void readEdge(Element edge) {
        String function = edge.keyword("function", "normal");
        if (!edge.children("lanes").isEmpty()) {
            throw tooOld(edge);
        }
        List<NetLane> own = new ArrayList<>();
        for (Element lane : edge.children("lane")) {
            // The order counts: netconvert gives some internal lanes a wrong index.
            own.add(readLane(lane, edge.text("id"), own.size()));
        }
        if (own.isEmpty() || own.size() > Limits.EDGE_LANES) {
            throw edge.fault("has " + own.size() + " lanes, expected 1 to " + Limits.EDGE_LANES);
        }
        if (function.equals("crossing")) {
            omissions.ignore("in the network", "pedestrian crossings");
        }
        if (edge.has("bidi") && own.get(0).classes() != 0) {
            omissions.ignore("in <edge>", "bidi");
        }
        edge.children("stopoffset").forEach(omissions::ignoreRest);
        boolean inner = function.equals("internal") || function.equals("crossing") || function.equals("walkingarea");
        edge.define(
                edges,
                new Edge(
                        edge.text("id"),
                        edge.place(),
                        inner ? "" : edge.text("from"),
                        inner ? "" : edge.text("to"),
                        edge.text("name", ""),
                        edge.keyword("type", ""),
                        inner ? List.of() : files.shapeOf(edge),
                        own));
    }

    private NetLane readLane(Element lane, String edge, int index) {
        double limitMps = lane.number("speed", 0, MAX_LIMIT_MPS);
        long classes = VehicleClass.admittedBy(lane, omissions);
        if (limitMps == 0 && classes != 0) {
            omissions.note(lane.place(), "a lane with a speed limit of 0 is closed");
        }
        for (String rule : List.of("changeLeft", "changeRight")) {
            if (lane.has(rule)) {
                omissions.ignore("in <lane>", rule);
            }
        }
        lane.children().stream().filter(child -> !child.kind().equals("param")).forEach(omissions::ignoreRest);
        NetLane read = new NetLane(
                files.shapeOf(lane),
                lane.number("length", 0, Limits.COORDINATE_M),
                Math.min(limitMps, SpeedRange.MAX_SPEED_MPS),
                limitMps == 0 ? 0 : classes,
                edge,
                index);
        lane.define(lanes, read);
        return read;
    }

    private void readJunction(Element junction) {
        String type = junction.keyword("type", "");
        if (type.equals("internal")) {
            return;
        }
        List<Element> requests = junction.children("request");
        String[] responses = new String[requests.size()];
        for (Element request : requests) {
            String response = request.text("response");
            if (response.length() != responses.length || !StringUtils.containsOnly(response, "01")) {
                throw request.expected("response", "a 0 or 1 for each of the " + responses.length + " requests");
            }
            int index = request.whole("index", 0, responses.length - 1);
            if (responses[index] != null) {
                throw request.expected("index", "one that no other request has");
            }
            responses[index] = response;
        }
        Point position = new Point(junction.coordinateM("x"), junction.coordinateM("y"));
        junction.define(
                junctions,
                new Junction(
                        junctions.size(),
                        junction.place(),
                        type,
                        position,
                        junction.words("incLanes"),
                        List.of(responses)));
    }

    private void readConnection(Element connection) {
        Edge from = edges.get(connection.text("from"));
        Edge to = edges.get(connection.text("to"));
        if (from == null || to == null) {
            throw connection.unknown("edge", connection.text(from == null ? "from" : "to"), edges.keySet());
        }
        if (from.isStreet() && to.isStreet() && !from.to().equals(to.from())) {
            throw connection.fault("joins edges that do not meet at a junction");
        }
        int head = connection.has("tl") ? connection.whole("linkIndex", -1, Limits.ATTRIBUTE_CHARS) : -1;
        connections
                .computeIfAbsent(
                        Map.entry(
                                from.id(),
                                connection.whole("fromLane", 0, from.lanes().size() - 1)),
                        unused -> new ArrayList<>())
                .add(new Connection(
                        connection.place(),
                        to.id(),
                        connection.whole("toLane", 0, to.lanes().size() - 1),
                        connection.text("via", ""),
                        head < 0 ? "" : connection.text("tl"),
                        head,
                        VehicleClass.admittedBy(connection, omissions)));
    }
}
