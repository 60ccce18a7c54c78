package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Demand;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.TrafficSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Makes the random choices of one run. Each depends on the seed, the element's id and the vehicle's index alone. */
final class DemandDraw {

    private final Config config;
    private final Streets streets;
    private final Itineraries itineraries;
    private final RandomStream gaps;
    private final RandomStream typeChoices;
    private final RandomStream routeChoices;
    private final RandomStream endChoices;
    private final Omissions omissions = new Omissions();
    private final Map<VehicleType, Integer> types = new LinkedHashMap<>();
    private final List<Trip> trips = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    DemandDraw(Config config, Streets streets, Itineraries itineraries, long seed) {
        this.config = config;
        this.streets = streets;
        this.itineraries = itineraries;
        gaps = new RandomStream(seed, "sumo gaps");
        typeChoices = new RandomStream(seed, "sumo type");
        routeChoices = new RandomStream(seed, "sumo route");
        endChoices = new RandomStream(seed, "sumo ends");
    }

    Demand draw(List<Departures> all, long durationUs, Consumer<String> warnings) {
        long endMs = config.beginMs + (durationUs - 1) / 1000 + 1;
        requireFewEnough(all, endMs);
        long late = 0;
        long lastMs = 0;
        boolean exact = true;
        for (Departures departures : all) {
            if (departures.schedule().beginMs() < config.beginMs) {
                omissions.note(departures.place(), "vehicles that depart before the begin time are left out");
            }
            long entity =
                    departures.id().chars().asLongStream().reduce(departures.flow() ? 1 : 0, RandomStream::combine);
            Schedule.Rest rest = departures
                    .schedule()
                    .forEach(
                            config.beginMs,
                            endMs,
                            gaps,
                            entity,
                            (index, timeMs) -> add(departures, entity, index, timeMs));
            if (rest.count() > 0) {
                late += rest.count();
                lastMs = Math.max(lastMs, rest.lastMs());
                exact &= departures.schedule().spacing() == Schedule.Spacing.EVEN;
            }
        }
        omissions.report(warnings);
        if (late > 0) {
            warnings.accept((exact ? "" : "about ") + late + (late == 1 ? " vehicle departs" : " vehicles depart")
                    + " after the run's end; a duration of " + ((lastMs - config.beginMs) / 1000 + 1)
                    + " s would cover every departure");
        } else if (trips.isEmpty()) {
            warnings.accept("the scenario has no vehicle");
        }
        trips.sort(Comparator.comparingLong(Trip::departUs));
        return new Demand(List.copyOf(types.keySet()), trips);
    }

    /** Before any is made, so that the refusal is quick. */
    private void requireFewEnough(List<Departures> all, long endMs) {
        long count = 0;
        for (Departures departures : all) {
            count += departures.schedule().expected(config.beginMs, endMs);
            if (count > TrafficSpec.MAX_VEHICLES) {
                throw departures
                        .place()
                        .fault("more than the limit of " + TrafficSpec.MAX_VEHICLES + " vehicles depart");
            }
        }
    }

    private void add(Departures departures, long entity, int index, long timeMs) {
        String name = departures.flow() ? departures.id() + "." + index : departures.id();
        if (!names.add(name)) {
            throw departures.place().fault("there are two vehicles called " + Place.quoted(name));
        }
        VehicleTypes.Kind kind = departures.kinds().pick(typeChoices.uniform(entity, index));
        if (kind.vehicleClass().isEmpty()) {
            omissions.note(departures.place(), "a bicycle, tram, train or the like is left out");
            return;
        }
        VehicleClass vehicleClass = kind.vehicleClass().get();
        Routes.Route route = departures.routes().pick(routeChoices.uniform(entity, index));
        Itineraries.Itinerary itinerary = itineraries.of(route, vehicleClass);
        Optional<String> obstacle = obstacle(departures, route, itinerary, vehicleClass);
        if (obstacle.isPresent()) {
            if (!config.ignoresRouteErrors) {
                throw departures.place().fault(Place.quoted(name) + " cannot drive its route: " + obstacle.get());
            }
            omissions.note(
                    departures.place(), "under ignore-route-errors, a vehicle that cannot drive its route is left out");
            return;
        }
        List<Trip.Stop> stops = new ArrayList<>();
        addStops(stops, route.stops(), timeMs, vehicleClass);
        addStops(stops, departures.stops(), timeMs - departures.schedule().beginMs(), vehicleClass);
        int[] roads = itinerary.roads();
        VehicleType type = withFactor(kind.type(), departures.speedFactor());
        Ends.Dice dice = purpose -> endChoices.uniform(RandomStream.combine(entity, index), purpose);
        trips.add(new Trip(
                name,
                (timeMs - config.beginMs) * 1000,
                types.computeIfAbsent(type, unused -> types.size()),
                roads,
                departures.ends().start(streets.ofRoad(roads[0]), vehicleClass, type, stops, dice),
                departures.ends().arrivalM(streets.ofRoad(roads[roads.length - 1]), dice),
                List.copyOf(stops)));
    }

    private Optional<String> obstacle(
            Departures departures, Routes.Route route, Itineraries.Itinerary itinerary, VehicleClass vehicleClass) {
        if (!itinerary.obstacle().isEmpty()) {
            return Optional.of(itinerary.obstacle());
        }
        List<Stops.Stop> stops = new ArrayList<>(route.stops());
        stops.addAll(departures.stops());
        return departures
                .ends()
                .obstacle(streets.ofRoad(itinerary.roads()[0]), vehicleClass)
                .or(() -> itineraries.obstacle(stops, itinerary.roads(), vehicleClass));
    }

    private void addStops(List<Trip.Stop> made, List<Stops.Stop> stops, long shiftMs, VehicleClass vehicleClass) {
        for (Stops.Stop stop : stops) {
            if (stop.halts()) {
                Lane lane = itineraries.laneOf(stop.berth(), vehicleClass).orElseThrow();
                Street street = streets.ofRoad(lane.road().id());
                long untilMs = stop.untilMs() == Stops.NO_TIME ? 0 : stop.untilMs() + shiftMs - config.beginMs;
                made.add(new Trip.Stop(
                        lane.road().id(),
                        lane.index(),
                        street.alongM(stop.berth().startM()),
                        street.alongM(stop.berth().endM()),
                        stop.durationMs() * 1000,
                        Math.max(0, untilMs) * 1000));
            }
        }
    }

    private static VehicleType withFactor(VehicleType type, double speedFactor) {
        return speedFactor == 0
                ? type
                : new VehicleType(
                        type.name(),
                        type.vehicleClass(),
                        type.lengthM(),
                        type.minGapM(),
                        type.headwayS(),
                        type.accelerationMps2(),
                        type.brakingMps2(),
                        type.maxSpeedMps(),
                        speedFactor,
                        0);
    }
}
