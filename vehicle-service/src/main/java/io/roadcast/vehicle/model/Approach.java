package io.roadcast.vehicle.model;

import io.roadcast.core.space.MotionGrid;
import java.util.OptionalLong;

/**
 * Where one vehicle is from another at the start and the end of a time in which both move evenly. Two fast vehicles
 * can meet and part between steps, so the moment they come close is solved for, not sampled.
 */
record Approach(double startXM, double startYM, double endXM, double endYM) {

    boolean startsWithin(double distanceM) {
        return excessSquared(distanceM) <= 0;
    }

    /** The first microsecond at which they are within a distance, if they ever are. */
    OptionalLong firstWithin(double distanceM, long fromUs, long untilUs) {
        double excess = excessSquared(distanceM);
        if (excess <= 0) {
            return OptionalLong.of(fromUs);
        }
        double dx = endXM - startXM;
        double dy = endYM - startYM;
        double closing = -(startXM * dx + startYM * dy);
        double discriminant = closing * closing - (dx * dx + dy * dy) * excess;
        if (closing <= 0 || discriminant < 0) {
            return OptionalLong.empty();
        }
        // The smaller root of the quadratic, in the form that stays accurate when they barely move.
        double share = excess / (closing + Math.sqrt(discriminant));
        return share > 1
                ? OptionalLong.empty()
                : OptionalLong.of(fromUs + (long) Math.ceil(share * (untilUs - fromUs)));
    }

    private double excessSquared(double distanceM) {
        double edgeM = distanceM + MotionGrid.EDGE_TOLERANCE_M;
        return startXM * startXM + startYM * startYM - edgeM * edgeM;
    }
}
