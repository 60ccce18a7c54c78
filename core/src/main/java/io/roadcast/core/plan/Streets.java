package io.roadcast.core.plan;

import io.roadcast.core.demand.Demand;
import io.roadcast.core.demand.ScenarioDemand;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.lane.DrawnLanes;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.IdmSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.SpeedRange;
import java.util.Optional;

/**
 * What the {@code idm} model needs beside the road network.
 *
 * @param drawn whether the lanes were drawn along the network's links, so that each road has the id of its link
 */
public record Streets(LaneGraph lanes, boolean drawn, Demand demand) {

    /** The rate at which a driver plans to stop at a line. */
    public static final double LINE_BRAKING_MPS2 = 3;

    /** How far beyond its sight a driver may claim ways, in a row of junctions with no room between them. */
    public static final double CLAIM_REACH_M = 80;

    /** Room for an injected speeder. It costs time, because drivers then look farther. */
    private static final double LIVE_TOP_SPEED_MPS = 120 / 3.6;

    private static final double MARGIN_S = 1.5;
    private static final double MARGIN_M = 30;

    /** The scenario's own trips, on the map's lanes or else on lanes drawn along its roads. */
    public static Streets of(Scenario scenario, RoadNetwork network, Optional<LaneGraph> mapsOwn) {
        IdmSpec idm = scenario.traffic().idm().orElseThrow();
        LaneGraph lanes = mapsOwn.orElseGet(() -> DrawnLanes.of(
                network,
                idm.drivesOn() == IdmSpec.Side.AUTO
                        ? DrawnLanes.looksLeftHanded(network)
                        : idm.drivesOn() == IdmSpec.Side.LEFT,
                idm.signalCycleUs()));
        return new Streets(lanes, mapsOwn.isEmpty(), ScenarioDemand.of(idm, lanes, scenario.seed()));
    }

    /** No driver of the run goes faster. */
    double topSpeedMps(Scenario scenario) {
        double limitMps = lanes.topLimitMps();
        double topMps = Math.max(limitMps, scenario.live().isPresent() ? LIVE_TOP_SPEED_MPS : 0);
        for (VehicleType type : demand.types()) {
            topMps = Math.max(
                    topMps, Math.min(type.maxSpeedMps(), limitMps * (type.speedFactor() + type.speedSpread())));
        }
        for (HazardSpec hazard : scenario.hazards()) {
            topMps = Math.max(topMps, hazard.speed().maxMps());
        }
        Optional<SpeedRange> desired = scenario.traffic().idm().flatMap(IdmSpec::desiredSpeed);
        return Math.min(
                IdmSpec.TOP_SPEED_MPS,
                Math.max(topMps, desired.map(SpeedRange::maxMps).orElse(0.0)));
    }

    /** How far ahead a driver at this speed looks: far enough to stop in comfort. */
    public static double sightM(double speedMps) {
        return speedMps * speedMps / (2 * LINE_BRAKING_MPS2) + MARGIN_S * speedMps + MARGIN_M;
    }
}
