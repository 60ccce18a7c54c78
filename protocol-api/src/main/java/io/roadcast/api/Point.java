package io.roadcast.api;

/** A place on the map: x grows to the east and y to the north. */
public record Point(double xM, double yM) {

    /** The straight-line distance to another point, in metres. */
    public double distanceTo(Point other) {
        double dx = other.xM - xM;
        double dy = other.yM - yM;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
