package io.roadcast.core.road;

/**
 * One straight piece of one lane, with all that a vehicle needs to drive along it. Keeping this at hand spares it half
 * a dozen look-ups in the network at every step.
 *
 * @param startM the distance along its link at which it begins
 * @param endM where the next piece takes over; infinite for the last
 * @param rightM how far the lane is to the right of the centre line
 */
public record LanePiece(
        double startM,
        double endM,
        double startXM,
        double startYM,
        double east,
        double north,
        double rightM,
        double headingDeg) {

    public double xM(double alongM) {
        return startXM + east * (alongM - startM) + north * rightM;
    }

    public double yM(double alongM) {
        return startYM + north * (alongM - startM) - east * rightM;
    }
}
