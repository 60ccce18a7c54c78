package io.roadcast.api;

/**
 * Where a vehicle is and how it moves.
 *
 * @param headingDeg degrees clockwise from north
 */
public record Pose(Point position, double speedMps, double headingDeg) {

    /** Keeps rounding from deciding a point that is exactly abreast. */
    private static final double ABREAST_M = 1e-7;

    /** How far a point is ahead along the heading; negative if it is behind. */
    public double aheadM(Point point) {
        double headingRad = StrictMath.toRadians(headingDeg);
        return (point.xM() - position.xM()) * StrictMath.sin(headingRad)
                + (point.yM() - position.yM()) * StrictMath.cos(headingRad);
    }

    /** Whether going on along the heading brings the vehicle nearer to a point. */
    public boolean headsTowards(Point point) {
        return aheadM(point) > ABREAST_M;
    }
}
