package io.roadcast.vehicle.model;

import java.util.BitSet;

/** The rows of a step's vehicles that need more than moving, noted on the way so that no later pass visits them all. */
record Roster(BitSet hazardous, BitSet equipped, BitSet entered) {

    Roster() {
        this(new BitSet(), new BitSet(), new BitSet());
    }

    void note(int row, VehicleActor vehicle) {
        if (vehicle.hazard != VehicleActor.HARMLESS) {
            hazardous.set(row);
        }
        if (vehicle.equipped) {
            equipped.set(row);
        }
        if (vehicle.isNew) {
            entered.set(row);
        }
    }
}
