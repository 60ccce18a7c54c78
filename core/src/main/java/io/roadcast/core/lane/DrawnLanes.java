package io.roadcast.core.lane;

import io.roadcast.api.Point;
import io.roadcast.core.road.Continuations;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Node;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws lanes, ways and signals for a network that has only centre lines. Each link becomes the road of the same id. */
public final class DrawnLanes {

    /** Up to here, a link that is the only one to run on this straight is the same road. */
    private static final double THROUGH_DEG = 35;

    /** Any sharper turn is made only where there is no other way on. */
    private static final double HAIRPIN_DEG = 155;

    private static final double SHORTEST_LANE_M = 0.2;

    private final RoadNetwork network;

    /** 1 where the kerb is on the right, and -1 where it is on the left. */
    private final int kerb;

    private final LaneGraphBuilder builder = new LaneGraphBuilder();
    private final List<Road> roads = new ArrayList<>();
    private final DrawnSignals signals;

    private DrawnLanes(RoadNetwork network, boolean leftHand, long signalCycleUs) {
        this.network = network;
        kerb = leftHand ? -1 : 1;
        signals = new DrawnSignals(network, signalCycleUs);
    }

    public static LaneGraph of(RoadNetwork network, boolean leftHand, long signalCycleUs) {
        DrawnLanes drawing = new DrawnLanes(network, leftHand, signalCycleUs);
        network.links().forEach(drawing::addRoad);
        network.links().forEach(drawing::addWays);
        return drawing.builder.build(new RightOfWay(network, drawing.kerb)::givesWay);
    }

    /** Whether the map's roundabouts mostly run clockwise, as they do where traffic keeps left. */
    public static boolean looksLeftHanded(RoadNetwork network) {
        double rightwardDeg = 0;
        for (Link link : network.links()) {
            if (link.road().roundabout()) {
                for (int piece = 1; piece < link.line().pieceCount(); piece++) {
                    rightwardDeg += Shapes.turnDeg(
                            link.line().headingDeg(piece - 1), link.line().headingDeg(piece));
                }
            }
        }
        return rightwardDeg > 90;
    }

    private void addRoad(Link link) {
        double startM = Setback.of(network.nodes().get(link.fromNode()), link, true);
        double endM = Setback.of(network.nodes().get(link.toNode()), link, false);
        double roomM = Math.max(0, link.lengthM() - SHORTEST_LANE_M);
        double shrink = Math.min(1, roomM / (startM + endM));
        List<LaneGraphBuilder.LaneDraft> lanes = IntStream.range(0, link.lanes())
                .mapToObj(lane -> {
                    double rightM = kerb * (link.kerbOffsetM() - (lane + 0.5) * Link.LANE_WIDTH_M);
                    List<Point> shape =
                            Shapes.offset(link.line(), startM * shrink, link.lengthM() - endM * shrink, rightM);
                    return new LaneGraphBuilder.LaneDraft(shape, link.road().speedLimitMps(), Lane.ALL_CLASSES);
                })
                .toList();
        String name =
                link.road().name().isEmpty() ? "an unnamed road" : link.road().name();
        roads.add(builder.addRoad(name, link.fromNode(), link.toNode(), link.startHeadingDeg(), lanes));
    }

    private void addWays(Link link) {
        List<Link> exits = exitsOf(link);
        Optional<Link> through = throughFrom(link, exits);
        int lanes = link.lanes();
        for (int rank = 0; rank < exits.size(); rank++) {
            Link exit = exits.get(rank);
            if (exits.size() == 1
                    || through.filter(ahead -> ahead.id() == exit.id()).isPresent()) {
                connect(link, exit, 0, lanes, joinsAtKerb(link, exit));
            } else if (through.isPresent()) {
                boolean kerbward = kerbwardDeg(link, exit) > kerbwardDeg(link, through.get());
                connect(link, exit, kerbward ? 0 : lanes - 1, kerbward ? 1 : lanes, kerbward);
            } else {
                int first = rank * lanes / exits.size();
                int end = Math.max(first + 1, (rank + 1) * lanes / exits.size());
                connect(link, exit, first, end, kerbwardDeg(link, exit) > 0);
            }
        }
    }

    /** The links that a driver may take next, from the kerb's side to the far one. */
    private List<Link> exitsOf(Link link) {
        List<Link> all = network.nodes().get(link.toNode()).outgoing();
        List<Link> usual = all.stream()
                .filter(exit -> !exit.isReverseOf(link) && Math.abs(kerbwardDeg(link, exit)) < HAIRPIN_DEG)
                .sorted(Comparator.comparingDouble(exit -> -kerbwardDeg(link, exit)))
                .toList();
        return usual.isEmpty() && link.road().roadClass() != RoadClass.MOTORWAY ? all : usual;
    }

    private Optional<Link> throughFrom(Link link, List<Link> exits) {
        return Continuations.after(network, link)
                .filter(next -> exits.stream().anyMatch(exit -> exit.id() == next.id()))
                .filter(next -> Math.abs(kerbwardDeg(link, next)) < THROUGH_DEG
                        || (link.road().roundabout() && next.road().roundabout()));
    }

    /** Where two roads run into one, the one on the far side takes the far lanes. */
    private boolean joinsAtKerb(Link link, Link exit) {
        Node node = network.nodes().get(link.toNode());
        return node.incoming().stream()
                .filter(other -> other.id() != link.id() && Math.abs(kerbwardDeg(other, exit)) < 2 * THROUGH_DEG)
                .noneMatch(other -> kerbwardDeg(other, exit) > kerbwardDeg(link, exit));
    }

    /** Connects some lanes to as many of the exit's, counted from one side. Any that are left over merge. */
    private void connect(Link link, Link exit, int first, int end, boolean fromKerb) {
        for (int lane = first; lane < end; lane++) {
            int target = fromKerb ? Math.min(lane - first, exit.lanes() - 1) : Math.max(0, exit.lanes() - (end - lane));
            builder.connect(
                    roads.get(link.id()).lanes().get(lane),
                    roads.get(exit.id()).lanes().get(target),
                    signals.headFor(link));
        }
    }

    private double kerbwardDeg(Link from, Link to) {
        return kerb * Shapes.turnDeg(from.endHeadingDeg(), to.startHeadingDeg());
    }
}
