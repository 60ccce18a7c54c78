package io.roadcast.vehicle.model.idm;

import io.roadcast.api.HazardKind;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.plan.HazardCast;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.IdmSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.SpeedRange;
import io.roadcast.core.scenario.TypeSpec;
import java.util.List;
import java.util.Optional;

/** Gives each vehicle its driver. */
final class Drivers {

    /** The type of a generated hazard, which is an ordinary car whatever the traffic's types are. */
    static final int HAZARD_TYPE = -1;

    // One in a hurry tailgates, and brakes late.
    private static final double HURRIED_HEADWAY_S = 0.6;
    private static final double HURRIED_MIN_GAP_M = 1;
    private static final double HURRIED_ACCELERATION_MPS2 = 3;
    private static final double HURRIED_BRAKING_MPS2 = 4;

    private final RunPlan plan;
    private final IdmSpec spec;
    private final List<VehicleType> types;
    private final RandomStream tempers;
    private final RandomStream compliance;

    Drivers(RunPlan plan, IdmSpec spec, List<VehicleType> types) {
        this.plan = plan;
        this.spec = spec;
        this.types = types;
        tempers = new RandomStream(plan.scenario().seed(), "desired speed");
        compliance = new RandomStream(plan.scenario().seed(), "compliance");
    }

    Driver of(long id, int typeIndex, int hazardIndex) {
        VehicleType type = typeIndex == HAZARD_TYPE ? TypeSpec.CAR.type() : types.get(typeIndex);
        HazardCast cast = hazardIndex < 0 ? null : plan.hazard(hazardIndex);
        HazardSpec hazard = cast == null ? null : cast.spec();
        boolean hurries =
                hazard != null && (hazard.kind() == HazardKind.SPEEDING || hazard.kind() == HazardKind.EMERGENCY);
        double temper = tempers.uniform(id, 0);
        Optional<SpeedRange> own =
                hazard != null && hasOwnSpeed(hazard) ? Optional.of(hazard.speed()) : spec.desiredSpeed();
        double topMps = own.map(range -> range.minMps() + temper * (range.maxMps() - range.minMps()))
                .orElse(type.maxSpeedMps());
        double accelerationMps2 = hurries ? HURRIED_ACCELERATION_MPS2 : type.accelerationMps2();
        double brakingMps2 = hurries ? HURRIED_BRAKING_MPS2 : type.brakingMps2();
        return new Driver(
                typeIndex == HAZARD_TYPE ? -1L : type.vehicleClass(),
                type.lengthM(),
                hurries ? HURRIED_MIN_GAP_M : type.minGapM(),
                hurries ? HURRIED_HEADWAY_S : type.headwayS(),
                accelerationMps2,
                brakingMps2,
                1 / (2 * Math.sqrt(accelerationMps2 * brakingMps2)),
                Math.min(plan.topSpeedMps(), hurries ? topMps : Math.min(topMps, type.maxSpeedMps())),
                own.isPresent() ? Double.POSITIVE_INFINITY : type.speedFactor() + type.speedSpread() * (2 * temper - 1),
                hazard == null && compliance.uniform(id, 0) < spec.drivers().complianceShare(),
                hazard,
                hazard != null && hazard.placement() instanceof Placement.At);
    }

    /** One that leaves its place, or a trip's vehicle that will have an accident, drives like the others. */
    private static boolean hasOwnSpeed(HazardSpec hazard) {
        return !(hazard.placement() instanceof Placement.At)
                && !(hazard.placement() instanceof Placement.Named && hazard.kind() == HazardKind.ACCIDENT);
    }
}
