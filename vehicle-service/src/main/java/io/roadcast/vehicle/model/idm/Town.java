package io.roadcast.vehicle.model.idm;

import io.roadcast.api.HazardKind;
import io.roadcast.core.demand.Demand;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.plan.Streets;
import io.roadcast.core.scenario.IdmSpec;
import io.roadcast.core.space.LaneZoning;
import java.util.Optional;

/** What all zones of a run with {@code idm} traffic share. It is immutable. */
public final class Town {

    /** Drivers choose their lanes for at least this far beyond their road. */
    private static final double LEAST_PLANNING_M = 500;

    final RunPlan plan;
    final IdmSpec spec;
    final LaneGraph lanes;
    final LaneZoning zoning;
    final Demand demand;
    final Drivers drivers;
    final Wandering wandering;
    final double topSpeedMps;

    /** How far from a junction a driver may look for traffic. Zones watch each other's roads that far. */
    final double lookBackM;

    final double planningM;
    final TripBook trips;
    final HazardOutings hazards;
    final Wanderers wanderers;

    public Town(RunPlan plan) {
        this.plan = plan;
        spec = plan.scenario().traffic().idm().orElseThrow();
        lanes = plan.streets().orElseThrow().lanes();
        demand = plan.streets().orElseThrow().demand();
        zoning = plan.laneZoning().orElseThrow();
        topSpeedMps = plan.topSpeedMps();
        lookBackM = Streets.sightM(topSpeedMps);
        planningM = Math.max(LEAST_PLANNING_M, lookBackM + Streets.CLAIM_REACH_M);
        drivers = new Drivers(plan, spec, demand.types());
        wandering = new Wandering(
                lanes, plan.scenario().traffic().turnShare(), plan.scenario().seed());
        trips = new TripBook(plan, demand, zoning);
        hazards = new HazardOutings(plan, trips.ids());
        wanderers = new Wanderers(plan, demand.types(), wandering);
    }

    /** A vehicle's name in the results. */
    public String nameOf(long id) {
        return trips.nameOf(id).orElseGet(() -> Long.toString(id));
    }

    /** Empty if the id is not that of a hazardous vehicle. */
    Optional<HazardKind> hazardKindOf(long id) {
        int hazard = trips.nameOf(id).isPresent() ? trips.hazardOf(id) : hazards.hazardOf(id);
        return hazard < 0
                ? Optional.empty()
                : Optional.of(plan.hazards().get(hazard).spec().kind());
    }

    /** A vehicle that has not yet been put on its first road. */
    Car newCar(long id, int type, int hazard, int[] roads, boolean wanders, int trip) {
        Course nominal = Course.unclaimed(lanes.roads().get(roads[0]).lanes().get(0));
        Body body = new Body(this, id, type, hazard, nominal);
        return new Car(this, body, new Itinerary(this, id, body.driver, roads, wanders), trip);
    }
}
