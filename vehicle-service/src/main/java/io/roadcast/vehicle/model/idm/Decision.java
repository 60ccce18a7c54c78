package io.roadcast.vehicle.model.idm;

import org.jspecify.annotations.Nullable;

/** What a driver will do in this step. One serves each driver in turn. */
final class Decision {

    double accelerationMps2;

    /** It cannot get through the vehicle ahead, however long the step. */
    double maxMoveM;

    /** Its course, if that changes. */
    @Nullable
    Course course;

    /** Whether that course starts in the next lane. */
    boolean changesLanes;

    boolean held;
    boolean blocked;
    boolean alarming;
    boolean wrecked;
    boolean halted;
    int indicates;
    long struck;

    /** Of two that have run into each other, one counts it. */
    boolean countsCollision;

    /** Whether it still has an unforeseen danger in sight. */
    boolean startled;

    void reset() {
        accelerationMps2 = 0;
        maxMoveM = Double.POSITIVE_INFINITY;
        course = null;
        changesLanes = false;
        held = false;
        blocked = false;
        alarming = false;
        wrecked = false;
        halted = false;
        indicates = 0;
        struck = Body.NOBODY;
        countsCollision = false;
        startled = false;
    }

    void limitTo(double mostMps2) {
        accelerationMps2 = Math.min(accelerationMps2, mostMps2);
    }
}
