package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.scenario.DriverSpec;
import io.roadcast.core.scenario.IdmSpec;
import io.roadcast.core.scenario.StopGoSpec;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.scenario.TripSpec;
import io.roadcast.core.scenario.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes the keys of the traffic and drivers sections. */
record TrafficWriter(YamlLines yaml, UnaryOperator<String> fileNames) {

    void write(TrafficSpec traffic) {
        List<Parameter<?>> unused = new ArrayList<>(TrafficSpec.unusedBy(traffic.model()));
        traffic.sumo().ifPresent(sumo -> unused.addAll(TrafficSpec.UNUSED_WITH_SUMO));
        if (traffic.idm().filter(idm -> idm.desiredSpeed().isEmpty()).isPresent()) {
            unused.add(TrafficSpec.SPEED);
        }
        yaml.omitting(unused, () -> {
            yaml.put(TrafficSpec.MODEL, traffic.model());
            traffic.trace().ifPresent(trace -> yaml.put(TrafficSpec.TRACE, fileNames.apply(trace)));
            traffic.vehicles()
                    .ifPresentOrElse(
                            vehicles -> yaml.put(TrafficSpec.VEHICLES, vehicles),
                            () -> yaml.put(TrafficSpec.DENSITY, traffic.densityPerLaneKm()));
            traffic.speedMix()
                    .ifPresentOrElse(
                            mix -> yaml.put(TrafficSpec.SPEED_MIX, mix),
                            () -> yaml.put(TrafficSpec.SPEED, traffic.speed()));
            yaml.put(TrafficSpec.SPEED_PERIOD, traffic.speedPeriodUs());
            yaml.put(TrafficSpec.TURN_SHARE, traffic.turnShare());
            yaml.put(TrafficSpec.EQUIPPED, traffic.equippedShare());
            traffic.sumo().ifPresent(sumo -> yaml.put(TrafficSpec.SUMO, fileNames.apply(sumo)));
            traffic.idm().ifPresent(idm -> writeIdm(idm, traffic.sumo().isEmpty()));
            traffic.stopGo().ifPresent(stopGo -> {
                yaml.put(StopGoSpec.ENTER_WITHIN, stopGo.enterWithinUs());
                yaml.put(StopGoSpec.NODE_LENGTH, stopGo.nodeLengthM());
                yaml.put(StopGoSpec.NODE_TIME, stopGo.nodeTimeUs());
            });
        });
    }

    private void writeIdm(IdmSpec idm, boolean ownVehicles) {
        yaml.put(IdmSpec.DRIVES_ON, idm.drivesOn());
        yaml.put(IdmSpec.SIGNAL_CYCLE, idm.signalCycleUs());
        yaml.put(IdmSpec.GRIDLOCK_AFTER, idm.gridlockAfterUs());
        if (ownVehicles) {
            yaml.list(Layout.TYPES, idm.types(), this::writeType);
            yaml.list(Layout.TRIPS, idm.trips(), this::writeTrip);
        }
    }

    private void writeType(TypeSpec spec) {
        VehicleType type = spec.type();
        yaml.put(TypeSpec.NAME, type.name());
        yaml.put(TypeSpec.SHARE, spec.share());
        yaml.put(TypeSpec.LENGTH, type.lengthM());
        yaml.put(TypeSpec.MIN_GAP, type.minGapM());
        yaml.put(TypeSpec.HEADWAY, Math.round(type.headwayS() * 1e6));
        yaml.put(TypeSpec.ACCELERATION, type.accelerationMps2());
        yaml.put(TypeSpec.BRAKING, type.brakingMps2());
        yaml.put(TypeSpec.MAX_SPEED, type.maxSpeedMps());
        yaml.put(TypeSpec.SPEED_SPREAD, type.speedSpread());
    }

    private void writeTrip(TripSpec trip) {
        yaml.put(TripSpec.NAME, trip.name());
        trip.from().ifPresent(place -> yaml.put(TripSpec.FROM, place));
        trip.to().ifPresent(place -> yaml.put(TripSpec.TO, place));
        yaml.put(TripSpec.START, trip.startUs());
        yaml.put(TripSpec.COUNT, (long) trip.count());
        yaml.put(TripSpec.EVERY, trip.everyUs());
        trip.type().ifPresent(type -> yaml.put(TripSpec.TYPE, type));
    }

    void write(DriverSpec drivers) {
        yaml.put(DriverSpec.REACTION_TIME, drivers.reactionUs());
        yaml.put(DriverSpec.COMPLIANCE, drivers.complianceShare());
        yaml.put(DriverSpec.WARNED_SPEED, drivers.warnedSpeedMps());
        yaml.put(DriverSpec.WARNED_FOR, drivers.warnedForUs());
        yaml.put(DriverSpec.VISIBILITY, drivers.visibilityM());
        yaml.put(DriverSpec.TOW_AFTER, drivers.towAfterUs());
    }
}
