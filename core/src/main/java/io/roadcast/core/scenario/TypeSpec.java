package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.core.demand.VehicleType;
import java.util.List;
import java.util.Map;

/** One of {@code traffic.types}. */
public record TypeSpec(VehicleType type, double share) {

    public static final Parameter<String> NAME =
            Parameter.text("name", "What trips call it.").byDefault("car");
    public static final Parameter<Double> SHARE = Parameter.share(
                    "share", "Its weight in the traffic. With 0, only trips that name it have it.")
            .byDefault("100%");
    public static final Parameter<Double> LENGTH = Parameter.length("length", "From bumper to bumper.")
            .byDefault("5 m")
            .between("1 m", "30 m");
    public static final Parameter<Double> MIN_GAP = Parameter.length("minGap", "The gap when standing (IDM's s0).")
            .byDefault("2 m")
            .between("0.5 m", "20 m");
    public static final Parameter<Long> HEADWAY = Parameter.duration("headway", "The time gap when moving (T).")
            .byDefault("1.5 s")
            .between("0.5 s", "5 s");
    public static final Parameter<Double> ACCELERATION = Parameter.number(
                    "acceleration", "The highest acceleration in m/s² (a).")
            .byDefault("1.5")
            .between("0.2", "6");
    public static final Parameter<Double> BRAKING = Parameter.number(
                    "braking", "The comfortable deceleration in m/s² (b).")
            .byDefault("2")
            .between("0.5", "6");
    public static final Parameter<Double> MAX_SPEED = Parameter.speed("maxSpeed", "The vehicle's own top speed.")
            .byDefault("200 km/h")
            .between("1 m/s", "70 m/s");
    public static final Parameter<Double> SPEED_SPREAD = Parameter.share(
                    "speedSpread", "Drivers' desired speeds lie evenly within this much of the limit.")
            .byDefault("10%")
            .check(spread -> spread <= 0.5, "at most 50%");
    public static final List<Parameter<?>> PARAMETERS =
            List.of(NAME, SHARE, LENGTH, MIN_GAP, HEADWAY, ACCELERATION, BRAKING, MAX_SPEED, SPEED_SPREAD);

    public static final TypeSpec CAR = of(Settings.of(PARAMETERS, Map.of()));

    public static TypeSpec of(Settings settings) {
        return new TypeSpec(
                new VehicleType(
                        settings.get(NAME),
                        VehicleType.PASSENGER,
                        settings.get(LENGTH),
                        settings.get(MIN_GAP),
                        settings.get(HEADWAY) / 1e6,
                        settings.get(ACCELERATION),
                        settings.get(BRAKING),
                        settings.get(MAX_SPEED),
                        1,
                        settings.get(SPEED_SPREAD)),
                settings.get(SHARE));
    }
}
