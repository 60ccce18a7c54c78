package io.roadcast.core.lane;

import io.roadcast.core.road.Continuations;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;

/** Who gives way at a junction of a map that does not say. */
final class RightOfWay {

    private static final double ONCOMING_DEG = 135;
    private static final double ALONGSIDE_DEG = 30;
    private static final double TURN_DEG = 30;

    private final RoadNetwork network;
    private final int kerb;
    private final int[] ranks;

    /** @param kerb 1 where traffic keeps right, and -1 where it keeps left */
    RightOfWay(RoadNetwork network, int kerb) {
        this.network = network;
        this.kerb = kerb;
        ranks = network.links().stream().mapToInt(this::rank).toArray();
    }

    boolean givesWay(Lane way, Lane foe) {
        Link own = network.links().get(way.road().id());
        Link foes = network.links().get(foe.road().id());
        if (own.road().roundabout() != foes.road().roundabout()) {
            return foes.road().roundabout();
        }
        double foeTurnedDeg = kerb * Shapes.turnDeg(own.endHeadingDeg(), foes.endHeadingDeg());
        if (Math.abs(foeTurnedDeg) > ONCOMING_DEG) {
            return crossesOncoming(way) && !crossesOncoming(foe);
        }
        boolean ontoMotorway =
                network.links().get(way.to().road().id()).road().roadClass().isAtLeast(RoadClass.TRUNK);
        if (ontoMotorway && Math.abs(foeTurnedDeg) < ALONGSIDE_DEG) {
            // Maps seldom have the acceleration lane, so a slip road merges in turn.
            return false;
        }
        int lead = ranks[own.id()] - ranks[foes.id()];
        // Of equals, traffic from the kerb's side goes first.
        return lead == 0 ? foeTurnedDeg < -ALONGSIDE_DEG : lead < 0;
    }

    private boolean crossesOncoming(Lane way) {
        double turnDeg = Shapes.turnDeg(way.from(), way.to());
        return kerb * turnDeg < -TURN_DEG || Math.abs(turnDeg) > ONCOMING_DEG;
    }

    /** By class, then a road before its slip road, then one that goes on before one that ends. */
    private int rank(Link link) {
        int byClass = -link.road().roadClass().compareTo(RoadClass.MOTORWAY);
        return 4 * byClass
                + (link.road().ramp() ? 0 : 2)
                + (Continuations.after(network, link).isPresent() ? 1 : 0);
    }
}
