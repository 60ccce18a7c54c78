package io.roadcast.vehicle.model.idm;

import io.roadcast.core.BadInputException;
import io.roadcast.core.demand.Demand;
import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Router;
import io.roadcast.core.plan.HazardCast;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.space.LaneZoning;
import io.roadcast.core.trace.VehicleIds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** The run's trips, with their ids, by the zone in which they start. */
final class TripBook {

    private final Demand demand;
    private final long[] ids;
    private final Long2IntMap indexById = new Long2IntOpenHashMap();
    private final Long2IntMap hazardById = new Long2IntOpenHashMap();
    private final List<IntArrayList> byZone = new ArrayList<>();

    TripBook(RunPlan plan, Demand demand, LaneZoning zoning) {
        this.demand = demand;
        LaneGraph lanes = plan.streets().orElseThrow().lanes();
        List<String> names = demand.trips().stream().map(Trip::name).toList();
        ids = VehicleIds.of(names);
        for (int zone = 0; zone < plan.zoning().count(); zone++) {
            byZone.add(new IntArrayList());
        }
        for (int index = 0; index < ids.length; index++) {
            indexById.put(ids[index], index);
            byZone.get(zoning.zoneOf(lanes.roads().get(demand.trips().get(index).roads()[0])))
                    .add(index);
        }
        for (int hazard = 0; hazard < plan.hazards().size(); hazard++) {
            HazardCast cast = plan.hazard(hazard);
            if (cast.spec().placement() instanceof Placement.Named named) {
                hazardById.put(ids[names.indexOf(named.vehicle())], hazard);
            }
        }
    }

    LongStream ids() {
        return Arrays.stream(ids);
    }

    long idOf(int index) {
        return ids[index];
    }

    Optional<String> nameOf(long id) {
        int index = indexById.getOrDefault(id, -1);
        return index < 0
                ? Optional.empty()
                : Optional.of(demand.trips().get(index).name());
    }

    int hazardOf(long id) {
        return hazardById.getOrDefault(id, -1);
    }

    /** The indexes of the trips that start in a zone, in order of departure. */
    IntArrayList startingIn(int zone) {
        return byZone.get(zone);
    }

    Entrant entrant(Town town, int index) {
        Trip trip = demand.trips().get(index);
        int[] route = Router.through(
                        town.lanes,
                        trip.roads(),
                        demand.types().get(trip.type()).vehicleClass())
                .orElseThrow(
                        () -> new BadInputException("vehicle '" + trip.name() + "': no route leads along its roads."));
        return new Entrant(
                town.newCar(ids[index], trip.type(), hazardOf(ids[index]), route, false, index),
                trip.start(),
                trip.departUs());
    }
}
