package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Mix;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Reads routes, their distributions, and the ends of trips. */
final class Routes {

    /**
     * A route as the file gives it.
     *
     * @param roads equal routes share this
     * @param closedEdge the first of its edges that is no road, or empty
     * @param complete whether it lists every road, and not just some to pass
     * @param stops their {@code until} counts from the departure
     */
    record Route(IntBuffer roads, String closedEdge, boolean complete, List<Stops.Stop> stops) {}

    private static final List<String> OTHER_ENDS = List.of(
            "fromTaz",
            "toTaz",
            "fromJunction",
            "toJunction",
            "viaJunctions",
            "fromXY",
            "toXY",
            "viaXY",
            "fromLonLat",
            "toLonLat",
            "viaLonLat");

    /** So that a route which repeats for ever is refused, and does not fill the memory. */
    private static final int MAX_REPEATED_EDGES = 1_000_000;

    private final Distributions<Route> named = new Distributions<>("route");
    private final Map<IntBuffer, IntBuffer> shared = new HashMap<>();
    private final Streets streets;
    private final Stops stops;
    private long edgesHeld;

    Routes(Streets streets, Stops stops) {
        this.streets = streets;
        this.stops = stops;
    }

    void readRoute(Element route) {
        named.define(route, listed(route, stops.in(route)));
    }

    void readDistribution(Element distribution) {
        named.defineMix(distribution, mixOf(distribution));
    }

    /** The routes that a vehicle, a trip or a flow may take. */
    Mix<Route> of(Element vehicle, List<Stops.Stop> ownStops) {
        if (vehicle.has("route")) {
            return named.named(vehicle, vehicle.text("route"));
        }
        for (Element child : vehicle.children()) {
            if (child.kind().equals("route")) {
                // Its stops are the vehicle's own.
                return Mix.of(listed(child, List.of()));
            }
            if (child.kind().equals("routedistribution")) {
                return mixOf(child);
            }
        }
        return Mix.of(route(vehicle, waypoints(vehicle, ownStops), false, List.of()));
    }

    private Mix<Route> mixOf(Element distribution) {
        return named.readMix(distribution, "routes", "route", member -> {
            if (member.has("refId")) {
                return named.named(member, member.text("refId"));
            }
            Route route = listed(member, stops.in(member));
            if (member.has("id")) {
                named.offer(member.text("id"), route);
            }
            return Mix.of(route);
        });
    }

    private List<String> waypoints(Element trip, List<Stops.Stop> ownStops) {
        List<String> edges = new ArrayList<>(trip.words("from"));
        edges.addAll(
                trip.has("via")
                        ? trip.words("via")
                        : ownStops.stream().map(stop -> stop.berth().edge()).toList());
        edges.addAll(trip.words("to"));
        for (String end : OTHER_ENDS) {
            boolean givenAsEdge = end.startsWith("from") ? trip.has("from") : end.startsWith("to") && trip.has("to");
            if (!givenAsEdge && trip.has(end)) {
                throw trip.fault("has " + end + ", expected edges in from, via and to; duarouter makes routes of it");
            }
        }
        if (ownStops.isEmpty() && !(trip.has("from") && trip.has("to"))) {
            throw trip.fault("has no route, expected a route, or from and to");
        }
        return edges;
    }

    private Route listed(Element route, List<Stops.Stop> itsStops) {
        List<String> edges = route.has("edges") ? route.words("edges") : List.of(StringUtils.split(route.content()));
        if (edges.isEmpty()) {
            throw route.fault("has no edges");
        }
        // With stops, the repeats are named as not modelled.
        if (route.children("stop").isEmpty() && route.has("repeat")) {
            int laps = 1 + route.whole("repeat", 0, MAX_REPEATED_EDGES / edges.size());
            edges = Collections.nCopies(laps, edges).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        return route(route, edges, true, itsStops);
    }

    private Route route(Element element, List<String> edges, boolean complete, List<Stops.Stop> itsStops) {
        int[] roads = new int[edges.size()];
        String closedEdge = "";
        for (int index = 0; index < roads.length; index++) {
            Optional<Street> street = streets.ofEdge(edges.get(index));
            if (street.isPresent()) {
                roads[index] = street.get().road().id();
            } else {
                String edge = streets.known(element, edges.get(index));
                closedEdge = closedEdge.isEmpty() ? edge : closedEdge;
            }
        }
        IntBuffer own = IntBuffer.wrap(roads);
        IntBuffer earlier = shared.putIfAbsent(own, own);
        edgesHeld += earlier == null ? roads.length : 0;
        if (edgesHeld > Limits.ROUTE_EDGES) {
            throw element.place().fault("the routes have more than the limit of " + Limits.ROUTE_EDGES + " edges");
        }
        return new Route(earlier == null ? own : earlier, closedEdge, complete, itsStops);
    }
}
