package io.roadcast.core.demand;

import java.util.List;

/**
 * One vehicle's journey.
 *
 * @param name the vehicle's name in the results
 * @param type an index into {@link Demand#types()}
 * @param roads the ids of the roads that it passes, first and last included. Between two that do not meet, it takes the
 *     quickest way.
 * @param arrivalM where it leaves its last road: from the start or, if negative, from the end; infinite for the end
 * @param stops in the order of the route
 */
public record Trip(String name, long departUs, int type, int[] roads, Start start, double arrivalM, List<Stop> stops) {

    /**
     * How it sets out. It waits until it can do so safely.
     *
     * @param lane an index from the kerb, or {@link #BEST_LANE}
     * @param frontM where its front is, from the start of the road or, if negative, from the end. It is moved on until
     *     its back is on the road.
     * @param speedMps infinite for the highest that is safe
     */
    public record Start(int lane, double frontM, double speedMps) {

        /** The one that suits its route and has the most room. */
        public static final int BEST_LANE = -1;
    }

    /**
     * A halt in a lane, as at a bus stop.
     *
     * @param fromM it halts with its front between here and {@code toM}, as far on as it can
     * @param untilUs it does not leave before this time, nor before it has stood for {@code durationUs}
     */
    public record Stop(int road, int lane, double fromM, double toM, long durationUs, long untilUs) {}
}
