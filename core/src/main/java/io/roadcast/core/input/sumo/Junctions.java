package io.roadcast.core.input.sumo;

import io.roadcast.api.Point;
import io.roadcast.core.input.sumo.NetFile.Connection;
import io.roadcast.core.input.sumo.NetFile.Edge;
import io.roadcast.core.input.sumo.NetFile.Junction;
import io.roadcast.core.input.sumo.NetFile.NetLane;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.LaneGraphBuilder.LaneDraft;
import io.roadcast.core.lane.SignalHead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Joins the streets by the network's connections, with their signals and their right of way. */
final class Junctions {

    /** SUMO cuts a way in two where drivers wait within the junction, and never in more than a few. */
    private static final int MAX_INTERNAL_LANES = 8;

    private static final Set<String> IN_TURN = Set.of("zipper", "allway_stop");
    private static final Set<String> RAILWAY = Set.of("rail_crossing", "rail_signal");

    /** A way's row and column in its junction's requests. */
    private record Request(Junction junction, int index) {}

    private final Streets streets;
    private final NetFile net;
    private final long beginMs;
    private final Omissions omissions;
    private final Map<Integer, Request> requestsByWay = new HashMap<>();

    private Junctions(Streets streets, long beginMs, Omissions omissions) {
        this.streets = streets;
        this.net = streets.net;
        this.beginMs = beginMs;
        this.omissions = omissions;
    }

    /** Call it once all signal programs are read. */
    static LaneGraph join(Streets streets, long beginMs, Omissions omissions) {
        Junctions junctions = new Junctions(streets, beginMs, omissions);
        Set<String> listed = new HashSet<>();
        streets.net.junctions.forEach((id, junction) -> junctions.addWays(id, junction, listed));
        junctions.requireAllListed(listed);
        return streets.builder.build(junctions::givesWay);
    }

    /** SUMO numbers the links by incoming lane, and then in the order of the file. Pedestrians' links come last. */
    private void addWays(String id, Junction junction, Set<String> listed) {
        int index = 0;
        for (String laneId : junction.lanesIn()) {
            NetLane from = net.lanes.get(laneId);
            Edge edge = from == null ? null : edge(from.edge());
            if (edge != null && !edge.isStreet()) {
                continue;
            }
            if (from == null || edge == null || !edge.to().equals(id) || !listed.add(keyOf(from))) {
                throw junction.place()
                        .fault("incLanes has " + Place.quoted(laneId) + ", expected each lane that ends here once");
            }
            for (Connection connection : net.connectionsFrom(from)) {
                if (edge(connection.toEdge()).isStreet()) {
                    addWay(from, connection, new Request(junction, index++));
                }
            }
        }
        if (junction.type().equals("priority_stop") || junction.type().equals("allway_stop")) {
            omissions.note(junction.place(), "at a stop sign, drivers give way but need not stop");
        } else if (RAILWAY.contains(junction.type()) && !net.signals.has(id)) {
            omissions.ignore("in the network", "railway signals and level crossings");
        }
    }

    private static String keyOf(NetLane lane) {
        return lane.edge() + "_" + lane.index();
    }

    private void requireAllListed(Set<String> listed) {
        for (Edge edge : net.edges.values()) {
            for (NetLane lane : edge.lanes()) {
                if (edge.isStreet() && !net.connectionsFrom(lane).isEmpty() && !listed.contains(keyOf(lane))) {
                    throw net.junction(edge.to(), edge)
                            .place()
                            .fault("incLanes lacks " + Place.quoted(keyOf(lane)) + ", which has connections here");
                }
            }
        }
    }

    private void addWay(NetLane leaving, Connection connection, Request request) {
        Junction junction = request.junction();
        if (request.index() >= Limits.JUNCTION_CONNECTIONS) {
            throw junction.place()
                    .fault("the junction has more than the limit of " + Limits.JUNCTION_CONNECTIONS + " connections");
        }
        if (!junction.responses().isEmpty()
                && request.index() >= junction.responses().size()) {
            throw junction.place().fault("the junction has more connections than requests");
        }
        Lane from = streets.laneOf(leaving).orElse(null);
        Lane to = streets.laneOf(edge(connection.toEdge()).lanes().get(connection.toLane()))
                .orElse(null);
        List<NetLane> inner = internalLanes(connection);
        long classes = inner.stream().mapToLong(NetLane::classes).reduce(connection.classes(), (a, b) -> a & b);
        if (from == null || to == null || !from.admits(classes) || !to.admits(classes)) {
            return;
        }
        List<Point> shape =
                inner.stream().flatMap(lane -> lane.shape().stream()).toList();
        requireShort(connection, from, shape, to);
        boolean railway = RAILWAY.contains(junction.type()) && !net.signals.has(connection.signal());
        SignalHead signal = railway ? null : net.signals.headOf(connection, beginMs);
        double limitMps = inner.stream().mapToDouble(NetLane::limitMps).min().orElse(0);
        Lane way = inner.isEmpty()
                ? streets.builder.connect(from, to, classes, signal)
                : streets.builder.connect(from, to, new LaneDraft(shape, limitMps, classes), signal);
        requestsByWay.put(way.id(), request);
    }

    private List<NetLane> internalLanes(Connection connection) {
        List<NetLane> inner = new ArrayList<>();
        String via = connection.via();
        while (!via.isEmpty()) {
            NetLane lane = net.lanes.get(via);
            if (lane == null || inner.size() == MAX_INTERNAL_LANES) {
                throw connection
                        .place()
                        .fault("the connection leads via " + Place.quoted(via) + ", which is "
                                + (lane == null ? "no lane of the network" : "part of a loop"));
            }
            inner.add(lane);
            via = net.connectionsFrom(lane).stream()
                    .map(Connection::via)
                    .findFirst()
                    .orElse("");
        }
        return inner;
    }

    private static void requireShort(Connection connection, Lane from, List<Point> shape, Lane to) {
        Point last = from.pointAt(from.lengthM());
        double lengthM = 0;
        for (Point point : shape) {
            lengthM += last.distanceTo(point);
            last = point;
        }
        if (lengthM + last.distanceTo(to.pointAt(0)) > Limits.CONNECTION_M) {
            throw connection.place().fault("the connection is longer than the limit of " + Limits.CONNECTION_M + " m");
        }
    }

    private boolean givesWay(Lane way, Lane foe) {
        Request own = Objects.requireNonNull(requestsByWay.get(way.id()));
        Request other = Objects.requireNonNull(requestsByWay.get(foe.id()));
        // Where drivers take turns, SUMO has each give way to the other. Here the first to come goes first.
        return yields(own, other) && !(IN_TURN.contains(own.junction().type()) && yields(other, own));
    }

    private static boolean yields(Request own, Request other) {
        List<String> responses = own.junction().responses();
        return !responses.isEmpty() && responses.get(own.index()).charAt(responses.size() - 1 - other.index()) == '1';
    }

    private Edge edge(String id) {
        return Objects.requireNonNull(net.edges.get(id));
    }
}
