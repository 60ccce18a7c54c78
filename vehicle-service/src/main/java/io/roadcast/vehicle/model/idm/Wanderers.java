package io.roadcast.vehicle.model.idm;

import io.roadcast.core.BadInputException;
import io.roadcast.core.demand.Mix;
import io.roadcast.core.demand.ScenarioDemand;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.vehicle.model.hazard.HazardTimetable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The vehicles with no destination: where they are at the start, and where more enter a map with open ends. */
final class Wanderers {

    /** A lane, with the ids of the vehicles that start on it. */
    record Stock(Lane lane, long firstId, int count) {}

    private static final long FIRST_ID = HazardTimetable.FIRST_ORDINARY_ID;

    private final List<Stock> stocks = new ArrayList<>();
    private final List<Lane> gates;
    private final Mix<Integer> mix;
    private final RandomStream places;
    private final RandomStream types;
    private final long starting;
    private final double spacingM;
    private final double slotM;

    Wanderers(RunPlan plan, List<VehicleType> allTypes, Wandering wandering) {
        LaneGraph graph = plan.streets().orElseThrow().lanes();
        mix = ScenarioDemand.typeMix(plan.scenario().traffic().idm().orElseThrow());
        places = new RandomStream(plan.scenario().seed(), "place");
        types = new RandomStream(plan.scenario().seed(), "type");
        starting = plan.startingVehicles();
        slotM = starting == 0
                ? 1
                : mix.items().stream()
                        .map(allTypes::get)
                        .mapToDouble(type -> type.lengthM() + type.minGapM())
                        .reduce(0, Math::max);
        List<Lane> lanes = graph.lanes().stream()
                .filter(lane -> starting > 0
                        && !lane.isWay()
                        && wandering.uses(lane.road())
                        && lane.admits(VehicleType.PASSENGER))
                .toList();
        spacingM = plan.network().laneLengthM() / Math.max(1, starting);
        gates = lanes.stream()
                .filter(lane -> !wandering.isClosed()
                        && lane.road().lanes().stream().allMatch(own -> own.entries().length == 0))
                .toList();
        share(lanes);
    }

    /** Each lane gets its exact share of the vehicles, by the number that it holds when they stand in a queue. */
    private void share(List<Lane> lanes) {
        long room = lanes.stream().mapToLong(this::slotsOf).sum();
        if (starting > room) {
            throw new BadInputException("traffic: " + starting + " vehicles do not fit on this map, whose lanes hold "
                    + room + " when all stand in a queue.");
        }
        double dither = places.uniform(-1, 0);
        long soFar = 0;
        long nextId = FIRST_ID;
        for (Lane lane : lanes) {
            soFar += slotsOf(lane);
            long endId = FIRST_ID + (long) ((double) starting * soFar / room + dither);
            if (endId > nextId) {
                stocks.add(new Stock(lane, nextId, (int) (endId - nextId)));
            }
            nextId = endId;
        }
    }

    private long slotsOf(Lane lane) {
        return (long) (lane.lengthM() / slotM);
    }

    List<Stock> stocks() {
        return stocks;
    }

    /** Spreads a lane's vehicles evenly, from a random first place. */
    void place(Town town, Stock stock, Consumer<Entrant> entrants) {
        double apartM = stock.lane().lengthM() / stock.count();
        double firstM = slotM - 1 + (apartM - slotM) * places.uniform(stock.firstId(), 0);
        for (int index = 0; index < stock.count(); index++) {
            entrants.accept(entrant(town, stock.firstId() + index, stock.lane(), firstM + index * apartM, 0));
        }
    }

    /** The lanes where the roads begin, on a map that vehicles also leave. */
    List<Lane> gates() {
        return gates;
    }

    /** The distance from one vehicle to the next, at the asked density. */
    double spacingM() {
        return spacingM;
    }

    double firstProgressM(int gate) {
        return spacingM * places.uniform(gate, 1);
    }

    Entrant atGate(Town town, int gate, long number, long nowUs) {
        // Ending in 37, so that a gate's ids run through all last two digits. Protocols take slots from those.
        long idsPerRound = (gates.size() / 100 + 1) * 100L + 37;
        return entrant(town, FIRST_ID + starting + number * idsPerRound + gate, gates.get(gate), 0, nowUs);
    }

    private Entrant entrant(Town town, long id, Lane lane, double frontM, long dueUs) {
        Car car = town.newCar(
                id, mix.pick(types.uniform(id, 0)), -1, new int[] {lane.road().id()}, true, Car.NO_TRIP);
        return new Entrant(car, new Trip.Start(lane.index(), frontM, Double.POSITIVE_INFINITY), dueUs);
    }
}
