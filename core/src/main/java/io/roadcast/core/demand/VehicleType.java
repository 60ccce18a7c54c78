package io.roadcast.core.demand;

/**
 * A kind of vehicle, with its driver's parameters in the Intelligent Driver Model.
 *
 * @param vehicleClass the bit that a lane must admit, or all bits for one that may use every lane
 * @param minGapM the gap that it keeps when standing
 * @param headwayS the time gap that it keeps when moving
 * @param brakingMps2 the comfortable deceleration
 * @param speedFactor the mean of its drivers' desired speeds, as a multiple of the limit
 * @param speedSpread they lie evenly within this much of that multiple
 */
public record VehicleType(
        String name,
        long vehicleClass,
        double lengthM,
        double minGapM,
        double headwayS,
        double accelerationMps2,
        double brakingMps2,
        double maxSpeedMps,
        double speedFactor,
        double speedSpread) {

    /** The class of an ordinary car. */
    public static final long PASSENGER = 1;
}
