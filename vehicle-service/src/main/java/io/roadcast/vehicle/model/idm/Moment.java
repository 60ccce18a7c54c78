package io.roadcast.vehicle.model.idm;

import io.roadcast.core.plan.Streets;
import io.roadcast.core.scenario.DriverSpec;

/** One step, as the drivers of a zone find it. The decision is that of the driver whose turn it is. */
record Moment(Town town, Occupancy occupancy, Decision next, long step, long nowUs, long stepUs) {

    /** Drivers stop this far short of a line. */
    private static final double SHORT_OF_LINE_M = 0.5;

    double stepS() {
        return stepUs / 1e6;
    }

    DriverSpec habits() {
        return town.spec.drivers();
    }

    /** The highest acceleration that still lets a driver stop at a line: in comfort, or else by braking evenly. */
    double toStopAt(double distanceM, double speedMps) {
        double roomM = distanceM - SHORT_OF_LINE_M;
        double comfortableMps2 = Idm.toReach(0, roomM, speedMps, Streets.LINE_BRAKING_MPS2, stepS());
        boolean late = roomM > 0 && !Idm.canStop(speedMps, roomM, Streets.LINE_BRAKING_MPS2);
        return late ? -speedMps * speedMps / (2 * roomM) : comfortableMps2;
    }

    /**
     * Nobody sees what others do in the same step. So three things take turns that could put two vehicles in one gap:
     * changing lanes away from the kerb, changing towards it, and setting out.
     *
     * @return the change in lane index that this step allows, or 0 if it is one for setting out
     */
    int sidewaysTurn() {
        return step % 2 == 1 ? 0 : step % 4 == 0 ? 1 : -1;
    }
}
