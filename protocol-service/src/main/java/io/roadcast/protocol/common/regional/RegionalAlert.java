package io.roadcast.protocol.common.regional;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Point;
import io.roadcast.api.Region;
import io.roadcast.api.RoadPosition;
import io.roadcast.api.Vehicle;
import java.util.Optional;

/** An alert, as it travels from vehicle to vehicle. */
public record RegionalAlert(long id, Point place, Region region) {

    /** An id, two coordinates, two radii and the time of expiry. */
    public static final int SIZE_BYTES = 24;

    /** Keeps rounding from deciding whether a vehicle is on an edge. */
    public static final double TOLERANCE_M = 1e-6;

    static RegionalAlert of(HazardReport report) {
        return new RegionalAlert(
                report.hazardId(), report.pose().position(), report.region().orElseThrow());
    }

    /** Empty if the vehicle is on no road. */
    public Optional<RoadPosition> locate(Vehicle vehicle) {
        return vehicle.map().positionAround(place, region.operatingRadiusM(), vehicle.pose());
    }

    /** Whether a vehicle is within the operating radius. Off the roads, that is measured in a straight line. */
    public boolean letsBroadcast(Vehicle vehicle, Optional<RoadPosition> position) {
        double distanceM = position.isPresent()
                ? position.get().distanceM()
                : place.distanceTo(vehicle.pose().position());
        return distanceM <= region.operatingRadiusM() + TOLERANCE_M;
    }
}
