package io.roadcast.vehicle.model;

import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.plan.RunPlan;
import java.util.ArrayList;
import java.util.List;

/** Makes one step's rows of a recording. A replay has its roadside units from the scenario, so they get none. */
record Recorder(RunPlan plan, List<VehicleActor> vehicles, Motions motions) {

    /** A row where each leg starts, and one where a vehicle's last leg ends. Roadside units come last. */
    List<PositionRow> rowsAfter(List<PositionRow> absentees) {
        List<PositionRow> rows = new ArrayList<>(absentees);
        for (int row = 0; row < motions.size() && vehicles.get(row).isVehicle(); row++) {
            rows.add(positionRow(row, motions.fromUs(row), motions.startXM(row), motions.startYM(row)));
            if (motions.nextZone(row) == Leg.GONE) {
                rows.add(positionRow(row, motions.untilUs(row), motions.endXM(row), motions.endYM(row)));
            }
        }
        return rows;
    }

    private PositionRow positionRow(int row, long timeUs, double xM, double yM) {
        VehicleActor vehicle = vehicles.get(row);
        return new PositionRow(
                timeUs,
                vehicle.id,
                vehicle.name(),
                xM,
                yM,
                motions.speedMps(row),
                motions.headingDeg(row),
                motions.rangeForwardM(row),
                motions.rangeBackwardM(row),
                vehicle.equipped,
                vehicle.hazard == VehicleActor.HARMLESS
                        ? ""
                        : plan.hazard(vehicle.hazard).spec().name());
    }
}
