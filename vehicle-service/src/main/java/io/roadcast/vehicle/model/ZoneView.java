package io.roadcast.vehicle.model;

import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.message.Motions;
import io.roadcast.core.space.MotionGrid;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A zone's vehicles with their legs of one step. Row {@code i} of the motions is the leg of vehicle {@code i}. */
final class ZoneView {

    private static final double TYPICAL_REACH_M = 60;

    private final List<VehicleActor> vehicles;
    private final Motions motions;
    private @Nullable MotionGrid grid;

    ZoneView(List<VehicleActor> vehicles, Motions motions) {
        this.vehicles = vehicles;
        this.motions = motions;
    }

    VehicleActor vehicle(int row) {
        return vehicles.get(row);
    }

    Motions motions() {
        return motions;
    }

    /** Built when first asked for, so a zone with no hazard near builds none. */
    MotionGrid grid() {
        if (grid == null) {
            grid = new MotionGrid(motions, TYPICAL_REACH_M);
        }
        return grid;
    }

    /** A row's vehicle has to know of a hazard at a moment of its leg. */
    Due due(int row, long hazard, String hazardName, long dueUs) {
        VehicleActor vehicle = vehicle(row);
        return new Due(
                hazard,
                hazardName,
                vehicle.id,
                vehicle.name(),
                dueUs,
                motions.xM(row, dueUs),
                motions.yM(row, dueUs),
                Optional.empty());
    }
}
