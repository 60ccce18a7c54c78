package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lane to one side of a vehicle, as its route makes it. It holds until the vehicle's lane or route changes. */
final class SideLane {

    private static final double SAME_COST = 0.5;

    final int fromLaneId;

    /** Null if there is none that the vehicle may use. */
    final @Nullable Lane lane;

    /** Whether it, or one beyond it, suits the route better. */
    final boolean isNeeded;

    final boolean isWorse;

    private @Nullable Course course;

    SideLane(Car car, int side) {
        Lane own = car.body.lane();
        List<Lane> lanes = own.road().lanes();
        int index = own.index() + side;
        fromLaneId = own.id();
        boolean usable = index >= 0 && index < lanes.size() && lanes.get(index).admits(car.body.driver.vehicleClass());
        lane = usable ? lanes.get(index) : null;
        double ownCost = car.itinerary.laneCost(own.index());
        double best = ownCost;
        for (int beyond = index; beyond >= 0 && beyond < lanes.size(); beyond += side) {
            best = Math.min(best, car.itinerary.laneCost(beyond));
        }
        isNeeded = best < ownCost - SAME_COST;
        isWorse = usable && car.itinerary.laneCost(index) - ownCost >= SAME_COST;
    }

    Course course(Itinerary itinerary, Lane target) {
        if (course == null) {
            course = itinerary.courseFrom(target);
        }
        return course;
    }
}
