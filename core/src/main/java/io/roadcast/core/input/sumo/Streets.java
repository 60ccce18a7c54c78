package io.roadcast.core.input.sumo;

import io.roadcast.api.Headings;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.sumo.NetFile.Edge;
import io.roadcast.core.input.sumo.NetFile.NetLane;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraphBuilder;
import io.roadcast.core.lane.LaneGraphBuilder.LaneDraft;
import io.roadcast.core.lane.Road;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Makes a road of each edge that a motor vehicle may use, and finds them again by SUMO's names. */
final class Streets {

    /** An edge whose stated length is further than this from its shape's has had it set by hand. */
    private static final double LENGTH_SLACK_M = 5;

    private static final double LENGTH_SLACK_SHARE = 0.05;
    private static final double SHORTEST_EDGE_M = 0.1;

    final NetFile net;
    final LaneGraphBuilder builder = new LaneGraphBuilder();

    private final List<Street> byRoad = new ArrayList<>();
    private final Map<String, Street> byEdge = new HashMap<>();

    Streets(NetFile net, Omissions omissions) {
        this.net = net;
        Envelope box = new Envelope();
        for (Edge edge : net.edges.values()) {
            if (edge.isStreet() && edge.motorLanes() == 0) {
                omissions.note(edge.place(), "an edge that no motor vehicle may use is left out");
            } else if (edge.isStreet()) {
                requireNear(box, edge);
                Street street = add(edge);
                double errorM = Math.abs(street.edgeM() - street.road().lengthM());
                if (errorM > LENGTH_SLACK_M && errorM > LENGTH_SLACK_SHARE * street.edgeM()) {
                    omissions.note(edge.place(), "an edge has the length of its shape, and not the one that it states");
                }
            }
        }
        if (byRoad.isEmpty()) {
            throw new BadInputException(net.name + ": the network has no edge that a motor vehicle may use");
        }
    }

    Street ofRoad(int road) {
        return byRoad.get(road);
    }

    /** Empty for an edge that was left out. */
    Optional<Street> ofEdge(String edge) {
        return Optional.ofNullable(byEdge.get(edge));
    }

    Optional<Lane> laneOf(NetLane lane) {
        return ofEdge(lane.edge()).flatMap(street -> street.lane(lane.index()));
    }

    /** Checks that the network has an edge that an element names, whether or not it became a road. */
    String known(Element element, String edge) {
        if (!net.edges.containsKey(edge)) {
            throw element.unknown("edge", edge, net.edges.keySet());
        }
        return edge;
    }

    private void requireNear(Envelope box, Edge edge) {
        Stream.of(
                        Stream.of(edge.from(), edge.to())
                                .map(id -> net.junction(id, edge).position()),
                        edge.shape().stream(),
                        edge.lanes().stream().flatMap(lane -> lane.shape().stream()))
                .flatMap(points -> points)
                .forEach(point -> box.expandToInclude(point.xM(), point.yM()));
        if (box.maxExtent() > Limits.WIDTH_KM * 1000.0) {
            throw edge.place().fault("this edge makes the network wider than the limit of " + Limits.WIDTH_KM + " km");
        }
    }

    private Street add(Edge edge) {
        int[] open = edge.lanes().stream()
                .filter(lane -> lane.classes() != 0)
                .mapToInt(NetLane::index)
                .toArray();
        // A closed lane between open ones stays, since it keeps drivers from changing across it.
        List<LaneDraft> drafts = new ArrayList<>();
        for (NetLane lane : edge.lanes().subList(open[0], open[open.length - 1] + 1)) {
            if (lane.shape().isEmpty()) {
                throw edge.place().fault("lane " + lane.index() + " of this edge has no shape");
            }
            drafts.add(new LaneDraft(lane.shape(), lane.limitMps(), lane.classes()));
        }
        NetFile.Junction from = net.junction(edge.from(), edge);
        NetFile.Junction to = net.junction(edge.to(), edge);
        double headingDeg = Headings.of(
                to.position().xM() - from.position().xM(),
                to.position().yM() - from.position().yM());
        Road road = builder.addRoad(edge.id(), from.number(), to.number(), headingDeg, drafts);
        Street street = new Street(
                road,
                open[0],
                Math.max(SHORTEST_EDGE_M, edge.lanes().get(open[0]).lengthM()));
        byRoad.add(street);
        byEdge.put(edge.id(), street);
        return street;
    }
}
