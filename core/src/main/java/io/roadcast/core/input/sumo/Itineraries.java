package io.roadcast.core.input.sumo;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Road;
import io.roadcast.core.lane.Router;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Works out each route for each class of vehicle once, when a run first needs it. Any thread may ask. */
final class Itineraries {

    /** All roads of a route, or else why the class cannot drive it. */
    record Itinerary(int[] roads, String obstacle) {}

    private record Key(IntBuffer roads, boolean complete, VehicleClass vehicleClass) {}

    private final Streets streets;
    private final LaneGraph graph;
    private final Map<Key, Itinerary> known = new ConcurrentHashMap<>();
    private final Map<IntBuffer, int[]> shared = new ConcurrentHashMap<>();

    Itineraries(Streets streets, LaneGraph graph) {
        this.streets = streets;
        this.graph = graph;
    }

    Itinerary of(Routes.Route route, VehicleClass vehicleClass) {
        if (!route.closedEdge().isEmpty()) {
            return blocked("no motor vehicle may use edge " + Place.quoted(route.closedEdge()));
        }
        return known.computeIfAbsent(new Key(route.roads(), route.complete(), vehicleClass), this::find);
    }

    private Itinerary find(Key key) {
        int[] given = key.roads().array();
        long bits = key.vehicleClass().bits();
        for (int index = 0; index < given.length; index++) {
            Road road = graph.roads().get(given[index]);
            if (!road.admits(bits)) {
                return blocked("the class " + key.vehicleClass() + " may not use edge " + name(given[index]));
            }
            if (key.complete()
                    && index > 0
                    && !graph.roads().get(given[index - 1]).leadsTo(road, bits)) {
                return blocked("there is no connection from edge " + name(given[index - 1]) + " to "
                        + name(given[index]) + " for the class " + key.vehicleClass());
            }
        }
        Optional<int[]> roads = key.complete() ? Optional.of(given) : Router.through(graph, given, bits);
        return roads.map(found -> new Itinerary(shared.computeIfAbsent(IntBuffer.wrap(found), unused -> found), ""))
                .orElseGet(() -> blocked("there is no way from edge " + name(given[0])
                        + (given.length > 2 ? ", by those between," : "") + " to " + name(given[given.length - 1])
                        + " for the class " + key.vehicleClass()));
    }

    /** Why the stops cannot be made in their order on these roads; empty if they can. */
    Optional<String> obstacle(List<Stops.Stop> stops, int[] roads, VehicleClass vehicleClass) {
        int index = 0;
        double passedM = 0;
        for (Stops.Stop stop : stops) {
            if (!stop.halts()) {
                continue;
            }
            Stops.Berth berth = stop.berth();
            int road = streets.ofEdge(berth.edge())
                    .map(street -> street.road().id())
                    .orElse(-1);
            while (index < roads.length && (roads[index] != road || berth.endM() < passedM)) {
                index++;
                passedM = 0;
            }
            if (index == roads.length) {
                return Optional.of("the stop in line " + stop.place().line() + ", on edge " + Place.quoted(berth.edge())
                        + ", is not on the route, or not in its order");
            }
            if (laneOf(berth, vehicleClass).isEmpty()) {
                return Optional.of("the class " + vehicleClass + " may not use the lane of the stop in line "
                        + stop.place().line());
            }
            passedM = berth.startM();
        }
        return Optional.empty();
    }

    Optional<Lane> laneOf(Stops.Berth berth, VehicleClass vehicleClass) {
        return streets.ofEdge(berth.edge())
                .flatMap(street -> berth.lane() == Stops.ANY_LANE
                        ? street.lanesFor(vehicleClass).stream().findFirst()
                        : street.lane(berth.lane()))
                .filter(lane -> lane.admits(vehicleClass.bits()));
    }

    private String name(int road) {
        return Place.quoted(graph.roads().get(road).name());
    }

    private static Itinerary blocked(String obstacle) {
        return new Itinerary(new int[0], obstacle);
    }
}
