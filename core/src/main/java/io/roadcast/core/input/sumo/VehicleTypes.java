package io.roadcast.core.input.sumo;

import io.roadcast.core.demand.Mix;
import io.roadcast.core.demand.VehicleType;
import io.roadcast.core.scenario.SpeedRange;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Reads vehicle types and their distributions. */
final class VehicleTypes {

    /** A type. One with no class is no motor vehicle on a road, and its vehicles are left out. */
    record Kind(VehicleType type, Optional<VehicleClass> vehicleClass) {}

    private static final String USUAL = "DEFAULT_VEHTYPE";
    private static final double LEAST = 0.01;

    private final Distributions<Kind> kinds = new Distributions<>("vehicle type");
    private final Config config;

    /** SUMO's own types, each of which a file may define once. */
    private final Set<String> builtIn = new HashSet<>();

    VehicleTypes(Config config) {
        this.config = config;
        addBuiltIn(USUAL, "passenger");
        addBuiltIn("DEFAULT_TAXITYPE", "taxi");
        addBuiltIn("DEFAULT_BIKETYPE", "bicycle");
        addBuiltIn("DEFAULT_PEDTYPE", "pedestrian");
        addBuiltIn("DEFAULT_RAILTYPE", "rail");
    }

    private void addBuiltIn(String id, String vehicleClass) {
        String[] names = {"id", "vClass"};
        kinds.offer(id, kind(new Element("vType", new Place("", 0), names, new String[] {id, vehicleClass})));
        builtIn.add(id);
    }

    Mix<Kind> of(Element vehicle) {
        return kinds.named(vehicle, vehicle.text("type", USUAL));
    }

    Mix<Kind> readType(Element type) {
        Kind kind = kind(type);
        release(type);
        kinds.define(type, kind);
        return Mix.of(kind);
    }

    void readDistribution(Element distribution) {
        Mix<Kind> mix = kinds.readMix(distribution, "vTypes", "vtype", this::readType);
        release(distribution);
        kinds.defineMix(distribution, mix);
    }

    private void release(Element element) {
        if (builtIn.remove(element.text("id"))) {
            kinds.remove(element.text("id"));
        }
    }

    private Kind kind(Element type) {
        Optional<VehicleClass> vehicleClass = VehicleClass.of(type);
        VehicleClass usual = vehicleClass.orElse(VehicleClass.PASSENGER);
        SpeedFactor factor = SpeedFactor.of(type, config.speedDeviation.orElse(usual.speedDeviation));
        double maxSpeedMps = Math.min(
                type.number("maxSpeed", LEAST, 1e6, usual.maxSpeedMps),
                factor.mean() * type.number("desiredMaxSpeed", LEAST, 1e6, 1e6));
        return new Kind(
                new VehicleType(
                        type.text("id"),
                        usual.bits(),
                        type.number("length", LEAST, 1000, usual.lengthM),
                        type.number("minGap", 0, 1000, 2.5),
                        following(type, "tau", 0, 1),
                        following(type, "accel", LEAST, usual.accelerationMps2),
                        following(type, "decel", LEAST, usual.brakingMps2),
                        Math.min(maxSpeedMps, SpeedRange.MAX_SPEED_MPS),
                        factor.mean(),
                        factor.spread()),
                vehicleClass);
    }

    /** Old files have these in an element of their own, such as {@code carFollowing-Krauss}. */
    private static double following(Element type, String name, double least, double usual) {
        double value = type.number(name, least, 1000, usual);
        for (Element model : type.children()) {
            value = model.kind().startsWith("carfollowing-") ? model.number(name, least, 1000, value) : value;
        }
        return value;
    }
}
