package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Mix;
import java.util.List;

/**
 * A vehicle, a trip or a flow, before any random choice.
 *
 * @param stops their {@code until} is a time of day for a flow's first vehicle, and shifts along for the others
 * @param speedFactor overrules that of the type, unless it is 0
 */
record Departures(
        String id,
        Place place,
        boolean flow,
        Schedule schedule,
        Mix<VehicleTypes.Kind> kinds,
        Mix<Routes.Route> routes,
        Ends ends,
        List<Stops.Stop> stops,
        double speedFactor) {}
