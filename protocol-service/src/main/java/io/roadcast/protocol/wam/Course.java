package io.roadcast.protocol.wam;

import io.roadcast.api.Point;

/** A heading as a unit vector, so that a BSM's many receivers need no trigonometry. */
record Course(double east, double north) {
    /** The cosine of 45 degrees. */
    private static final double SAME_WAY = Math.sqrt(0.5);

    /** Keeps rounding from deciding a point that is exactly abreast. */
    private static final double ABREAST_M = 1e-7;

    static Course of(double headingDeg) {
        double headingRad = StrictMath.toRadians(headingDeg);
        return new Course(StrictMath.sin(headingRad), StrictMath.cos(headingRad));
    }

    boolean isSameWayAs(Course other) {
        return east * other.east + north * other.north >= SAME_WAY;
    }

    boolean leadsTowards(Point from, Point to) {
        return (to.xM() - from.xM()) * east + (to.yM() - from.yM()) * north > ABREAST_M;
    }
}
