package io.roadcast.core.lane;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Node;
import io.roadcast.core.road.RoadAttributes;

/** How far short of a node a link's lanes end, so that a vehicle that waits there is clear of the other roads. */
final class Setback {

    private static final double MOST_M = 40;
    private static final double JUNCTION_MARGIN_M = 2;
    private static final double PLAIN_MARGIN_M = 0.25;

    /** Room to move sideways where the number of lanes changes, or to turn round. */
    private static final double TAPER_M = 6;

    /** An arm's direction is taken over this much of it, since its first piece may be very short. */
    private static final double BEARING_M = 15;

    private static final double NEARLY_STRAIGHT_DEG = 135;

    private Setback() {}

    static double of(Node node, Link link, boolean atStart) {
        double setbackM = node.arms() == 1 ? TAPER_M : 0;
        for (Link other : node.outgoing()) {
            setbackM = Math.max(setbackM, clearOf(link, atStart, other, true));
        }
        for (Link other : node.incoming()) {
            setbackM = Math.max(setbackM, clearOf(link, atStart, other, false));
        }
        return Math.min(MOST_M, setbackM + (node.isJunction() ? JUNCTION_MARGIN_M : PLAIN_MARGIN_M));
    }

    /** Where the two roads' edges part. */
    private static double clearOf(Link link, boolean atStart, Link other, boolean otherAtStart) {
        if (other.segment().id() == link.segment().id()) {
            return 0;
        }
        double angleDeg = Headings.angleBetween(bearingDeg(link, atStart), bearingDeg(other, otherAtStart));
        double ownM = halfWidthM(link.road());
        double othersM = halfWidthM(other.road());
        double angleRad = Math.toRadians(Math.max(1, angleDeg));
        if (angleDeg > NEARLY_STRAIGHT_DEG) {
            return Math.min(ownM, othersM) / StrictMath.tan(angleRad / 2) + (ownM == othersM ? 0 : TAPER_M);
        }
        return (othersM + ownM * StrictMath.cos(angleRad)) / StrictMath.sin(angleRad);
    }

    private static double halfWidthM(RoadAttributes road) {
        return Math.max(road.lanesForward(), road.lanesBackward()) * Link.LANE_WIDTH_M / (road.oneWay() ? 2 : 1);
    }

    private static double bearingDeg(Link link, boolean atStart) {
        double reachM = Math.min(BEARING_M, link.lengthM() / 2);
        Point node = link.line().pointAt(atStart ? 0 : link.lengthM(), 0);
        Point away = link.line().pointAt(atStart ? reachM : link.lengthM() - reachM, 0);
        return Headings.of(away.xM() - node.xM(), away.yM() - node.yM());
    }
}
