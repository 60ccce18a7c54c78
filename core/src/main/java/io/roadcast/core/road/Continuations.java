package io.roadcast.core.road;

import io.roadcast.api.Headings;
import java.util.List;
import java.util.Optional;

/** Says which link is "the same road" on the far side of a node. */
public final class Continuations {

    /** At a junction, a sharper change of direction is a turn onto another road. */
    private static final double MAX_BEND_DEG = 60;

    /** Elsewhere, a sharper one is a U-turn, as where the two halves of a dual carriageway meet at the map's edge. */
    private static final double MAX_CORNER_DEG = 100;

    // At a fork, a change of identity weighs as much as this many degrees of bend.
    private static final double OTHER_NAME_DEG = 25;
    private static final double ONTO_OR_OFF_RAMP_DEG = 25;
    private static final double OTHER_CLASS_DEG = 15;

    private Continuations() {}

    /** The link that a driver who stays on this road takes next. */
    public static Optional<Link> after(RoadNetwork network, Link link) {
        Node node = network.nodes().get(link.toNode());
        return best(node, node.outgoing(), link, true);
    }

    /** The link that a driver who stayed on this road came from. */
    public static Optional<Link> before(RoadNetwork network, Link link) {
        Node node = network.nodes().get(link.fromNode());
        return best(node, node.incoming(), link, false);
    }

    /** Whether the way on leads round a corner, and onto a road of another class. */
    public static boolean turnsIntoAnotherClass(Link from, Link to) {
        return bendDeg(from, to) > MAX_BEND_DEG
                && from.road().roadClass() != to.road().roadClass();
    }

    private static Optional<Link> best(Node node, List<Link> candidates, Link link, boolean forwards) {
        Link best = null;
        double bestCostDeg = Double.POSITIVE_INFINITY;
        for (Link candidate : candidates) {
            double bendDeg = forwards ? bendDeg(link, candidate) : bendDeg(candidate, link);
            if (candidate.isReverseOf(link) || bendDeg > (node.isJunction() ? MAX_BEND_DEG : MAX_CORNER_DEG)) {
                continue;
            }
            double costDeg = bendDeg + identityCostDeg(link.road(), candidate.road());
            if (costDeg < bestCostDeg) {
                best = candidate;
                bestCostDeg = costDeg;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The change of direction from one link onto the next. */
    private static double bendDeg(Link from, Link to) {
        return Headings.angleBetween(from.endHeadingDeg(), to.startHeadingDeg());
    }

    private static double identityCostDeg(RoadAttributes first, RoadAttributes second) {
        return (first.name().equals(second.name()) ? 0 : OTHER_NAME_DEG)
                + (first.ramp() == second.ramp() ? 0 : ONTO_OR_OFF_RAMP_DEG)
                + (first.roadClass() == second.roadClass() ? 0 : OTHER_CLASS_DEG);
    }
}
