package io.roadcast.core.input.sumo;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.Road;
import java.util.List;
import java.util.Optional;

/**
 * An edge of the network, and the road that it became.
 *
 * @param firstLane SUMO's index of the road's lane 0: pavements and cycle lanes at the sides are left out
 * @param edgeM the length that SUMO's positions count in
 */
record Street(Road road, int firstLane, double edgeM) {

    /** The road's lane for one of SUMO's, or empty if that was left out. */
    Optional<Lane> lane(int sumoIndex) {
        int index = sumoIndex - firstLane;
        return index >= 0 && index < road.lanes().size()
                ? Optional.of(road.lanes().get(index))
                : Optional.empty();
    }

    List<Lane> lanesFor(VehicleClass vehicleClass) {
        return road.lanes().stream()
                .filter(lane -> lane.admits(vehicleClass.bits()))
                .toList();
    }

    /** The distance along the road for a position in SUMO, which counts from the end if it is negative. */
    double alongM(double positionM) {
        double share = (positionM < 0 ? edgeM + positionM : positionM) / edgeM;
        return road.lengthM() * Math.max(0, Math.min(1, share));
    }
}
