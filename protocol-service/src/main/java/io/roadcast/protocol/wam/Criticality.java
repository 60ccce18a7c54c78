package io.roadcast.protocol.wam;

import io.roadcast.api.HazardReport;

/** How dangerous a situation is. The paper leaves the scale open, and here it follows from the source's speed. */
record Criticality(Type type, int level) {
    static final int HIGHEST_LEVEL = 5;

    private static final double MPS_PER_LEVEL = 10;
    private static final double STATIONARY_BELOW_MPS = 1;

    enum Type {
        STATIONARY,
        MOVING
    }

    enum Filter {
        ANY,
        STATIONARY,
        MOVING;

        boolean passes(Type type) {
            return this == ANY || (this == STATIONARY) == (type == Type.STATIONARY);
        }
    }

    static Criticality of(HazardReport accident) {
        double speedMps = accident.pose().speedMps();
        return new Criticality(
                speedMps < STATIONARY_BELOW_MPS ? Type.STATIONARY : Type.MOVING,
                Math.min(HIGHEST_LEVEL, 1 + (int) (speedMps / MPS_PER_LEVEL)));
    }
}
