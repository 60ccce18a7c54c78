package io.roadcast.protocol.wam;

import io.roadcast.api.Point;
import io.roadcast.api.Vehicle;

/**
 * The wait before a retransmission, which keeps the receivers of one frame from all sending at once.
 *
 * @param maxUs the paper's Tmax
 * @param regularUs its Tdr
 * @param farM its k × SAT
 */
record Deferral(Kind kind, long randomUs, long maxUs, long regularUs, double farM) {
    enum Kind {
        RANDOM,
        DISTANCE
    }

    long waitUs(Vehicle vehicle, Point sender) {
        return switch (kind) {
            case RANDOM -> Math.round(vehicle.random() * randomUs);
            case DISTANCE -> byDistanceUs(vehicle.pose().position().distanceTo(sender));
        };
    }

    /** A reconstruction: the formula is garbled in the only copy of the paper that we have. */
    private long byDistanceUs(double distanceM) {
        if (distanceM >= farM) {
            return regularUs;
        }
        return distanceM == 0 ? maxUs : Math.min(maxUs, Math.round(regularUs * farM / distanceM));
    }
}
