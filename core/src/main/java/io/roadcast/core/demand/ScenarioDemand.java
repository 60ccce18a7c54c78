package io.roadcast.core.demand;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.lane.Circuit;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.LaneGraph.Spot;
import io.roadcast.core.lane.Road;
import io.roadcast.core.lane.Router;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.IdmSpec;
import io.roadcast.core.scenario.TripSpec;
import io.roadcast.core.scenario.TypeSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Spells out a scenario's own trips. */
public final class ScenarioDemand {

    private static final int MAX_OFF_ROAD_M = 100;
    private static final int MAX_DRAWS = 100;
    private static final double SHORTEST_END_M = 20;

    private final IdmSpec spec;
    private final LaneGraph graph;
    private final RandomStream ends;
    private final RandomStream kinds;
    private final BitSet circuit;
    private final List<Road> randomEnds;

    private ScenarioDemand(IdmSpec spec, LaneGraph graph, long seed) {
        this.spec = spec;
        this.graph = graph;
        ends = new RandomStream(seed, "trip ends");
        kinds = new RandomStream(seed, "trip type");
        circuit = Circuit.longest(graph, VehicleType.PASSENGER);
        randomEnds = graph.roads().stream()
                .filter(road -> road.lengthM() >= SHORTEST_END_M && road.admits(VehicleType.PASSENGER))
                .toList();
    }

    public static Demand of(IdmSpec spec, LaneGraph graph, long seed) {
        List<Trip> trips = new ArrayList<>();
        if (!spec.trips().isEmpty()) {
            ScenarioDemand demand = new ScenarioDemand(spec, graph, seed);
            IntStream.range(0, spec.trips().size()).forEach(entry -> demand.addTrips(entry, trips));
        }
        trips.sort(Comparator.comparingLong(Trip::departUs));
        return new Demand(spec.types().stream().map(TypeSpec::type).toList(), trips);
    }

    /** The indexes of the scenario's types, by their shares. */
    public static Mix<Integer> typeMix(IdmSpec spec) {
        List<Integer> drawn = IntStream.range(0, spec.types().size())
                .filter(type -> spec.types().get(type).share() > 0)
                .boxed()
                .toList();
        return new Mix<>(
                drawn,
                drawn.stream().map(type -> spec.types().get(type).share()).toList());
    }

    private void addTrips(int entry, List<Trip> trips) {
        TripSpec trip = spec.trips().get(entry);
        Optional<Spot> from = trip.from().map(place -> spot(trip, place));
        Optional<Spot> to = trip.to().map(place -> spot(trip, place));
        Optional<int[]> fixed =
                from.isPresent() && to.isPresent() ? Optional.of(route(trip, from.get(), to.get())) : Optional.empty();
        Trip.Start start = from.map(
                        spot -> new Trip.Start(spot.lane().index(), spot.alongM(), Double.POSITIVE_INFINITY))
                .orElse(new Trip.Start(Trip.Start.BEST_LANE, 0, 0));
        Mix<Integer> types = trip.type()
                .map(name -> Mix.of(spec.types().stream()
                        .map(type -> type.type().name())
                        .toList()
                        .indexOf(name)))
                .orElse(typeMix(spec));
        for (int number = 0; number < trip.count(); number++) {
            long key = RandomStream.combine(entry, number);
            trips.add(new Trip(
                    trip.name() + "." + number,
                    trip.startUs() + number * trip.everyUs(),
                    types.pick(kinds.uniform(key, 0)),
                    fixed.orElseGet(() -> drawEnds(trip, from, to, key)),
                    start,
                    to.map(Spot::alongM).orElse(Double.POSITIVE_INFINITY),
                    List.of()));
        }
    }

    private Spot spot(TripSpec trip, Point place) {
        return graph.nearestTo(place, VehicleType.PASSENGER)
                .filter(spot -> spot.lane().pointAt(spot.alongM()).distanceTo(place) <= MAX_OFF_ROAD_M)
                .orElseThrow(() -> problem(
                        trip,
                        "there is no road within " + MAX_OFF_ROAD_M + " m of [" + Math.round(place.xM()) + " m, "
                                + Math.round(place.yM()) + " m]"));
    }

    /** An end that lies behind the start on the same road is reached by going round. */
    private int[] route(TripSpec trip, Spot from, Spot to) {
        Road first = from.lane().road();
        int last = to.lane().road().id();
        List<int[]> candidates = first.id() == last && to.alongM() <= from.alongM()
                ? first.next().stream()
                        .map(next -> new int[] {first.id(), next.id(), last})
                        .toList()
                : List.of(new int[] {first.id(), last});
        return candidates.stream()
                .flatMap(roads -> Router.through(graph, roads, VehicleType.PASSENGER).stream())
                .min(Comparator.comparingInt(roads -> roads.length))
                .orElseThrow(() -> problem(
                        trip,
                        "no route leads from its start on " + first.name() + " to its end on "
                                + to.lane().road().name()
                                + ". Each place stands for the nearest lane, with its direction"));
    }

    private int[] drawEnds(TripSpec trip, Optional<Spot> from, Optional<Spot> to, long key) {
        for (int draw = 0; draw < MAX_DRAWS && !randomEnds.isEmpty(); draw++) {
            int[] roads = {roadOf(from, key, 2L * draw), roadOf(to, key, 2L * draw + 1)};
            // Within the circuit there is always a route, and the search can wait until the vehicle sets out.
            if (roads[0] != roads[1]
                    && ((circuit.get(roads[0]) && circuit.get(roads[1]))
                            || Router.through(graph, roads, VehicleType.PASSENGER)
                                    .isPresent())) {
                return roads;
            }
        }
        throw problem(trip, "hardly any two roads of the map are joined by a route. Give it from and to");
    }

    private int roadOf(Optional<Spot> given, long key, long draw) {
        return given.map(spot -> spot.lane().road())
                .orElseGet(() -> randomEnds.get(ends.below(randomEnds.size(), key, draw)))
                .id();
    }

    private static BadInputException problem(TripSpec trip, String cause) {
        return new BadInputException("trip '" + trip.name() + "': " + cause + ".");
    }
}
