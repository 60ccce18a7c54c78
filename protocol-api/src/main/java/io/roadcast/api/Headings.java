package io.roadcast.api;

/** Arithmetic on headings, which are degrees clockwise from north, from 0 up to 360. */
public final class Headings {

    private Headings() {}

    /** The heading of a movement by the given metres to the east and to the north. */
    public static double of(double eastM, double northM) {
        double degrees = StrictMath.toDegrees(StrictMath.atan2(eastM, northM));
        return (degrees + 360) % 360;
    }

    /** The angle between two headings, from 0 to 180 degrees. */
    public static double angleBetween(double firstDeg, double secondDeg) {
        double difference = Math.abs(firstDeg - secondDeg) % 360;
        return difference > 180 ? 360 - difference : difference;
    }
}
