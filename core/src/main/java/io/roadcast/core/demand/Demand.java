package io.roadcast.core.demand;

import java.util.List;

/**
 * The journeys of one run, with every random choice made.
 *
 * @param trips in order of departure
 */
public record Demand(List<VehicleType> types, List<Trip> trips) {

    public Demand {
        types = List.copyOf(types);
        trips = List.copyOf(trips);
    }
}
