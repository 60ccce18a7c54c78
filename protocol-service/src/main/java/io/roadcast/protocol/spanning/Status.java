package io.roadcast.protocol.spanning;

import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Vehicle;

/**
 * What a vehicle says of itself at one moment. It is flat, because each Oracle message encodes dozens.
 *
 * @param east with {@code north}, its heading as a unit vector
 * @param forwardM with {@code backwardM}, how far along its heading it knows that it has been heard
 */
record Status(
        long id,
        long atUs,
        double xM,
        double yM,
        double speedMps,
        double east,
        double north,
        double forwardM,
        double backwardM) {

    /** Without the address: time, position, speed, heading and two ranges. */
    static final int BYTES = 2 + 8 + 2 + 2 + 2 * 2;

    /** With ranges of zero. */
    static Status of(Vehicle vehicle) {
        Pose pose = vehicle.pose();
        double headingRad = StrictMath.toRadians(pose.headingDeg());
        return new Status(
                vehicle.id(),
                vehicle.nowUs(),
                pose.position().xM(),
                pose.position().yM(),
                pose.speedMps(),
                StrictMath.sin(headingRad),
                StrictMath.cos(headingRad),
                0,
                0);
    }

    Status withRanges(double newForwardM, double newBackwardM) {
        return new Status(id, atUs, xM, yM, speedMps, east, north, newForwardM, newBackwardM);
    }

    /** As it is at another time, if it keeps its speed and heading. */
    Status at(long timeUs) {
        double drivenM = speedMps * (timeUs - atUs) / 1e6;
        return new Status(
                id, timeUs, xM + east * drivenM, yM + north * drivenM, speedMps, east, north, forwardM, backwardM);
    }

    Point position() {
        return new Point(xM, yM);
    }

    /** How far a place is ahead; negative if it is behind. */
    double aheadM(Point place) {
        return (place.xM() - xM) * east + (place.yM() - yM) * north;
    }

    /** How far another vehicle is ahead at the time of this status. */
    double aheadM(Status other) {
        double drivenM = other.speedMps * (atUs - other.atUs) / 1e6;
        return (other.xM + other.east * drivenM - xM) * east + (other.yM + other.north * drivenM - yM) * north;
    }

    /** How far a place is to one side. */
    double towardsM(Side side, Point place) {
        return side.sign * aheadM(place);
    }

    /** The farthest place to one side at which it is known to be heard. */
    Point span(Side side) {
        double aheadM = side == Side.FORWARD ? forwardM : -backwardM;
        return new Point(xM + east * aheadM, yM + north * aheadM);
    }

    /** What this vehicle calls the direction that is {@code side} to another. */
    Side sideLike(Status other, Side side) {
        return east * other.east + north * other.north >= 0 ? side : side.opposite();
    }
}
