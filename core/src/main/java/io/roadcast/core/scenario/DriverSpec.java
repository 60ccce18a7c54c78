package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;

/** What drivers see, and what they do about a warning. */
public record DriverSpec(
        long reactionUs,
        double complianceShare,
        double warnedSpeedMps,
        long warnedForUs,
        double visibilityM,
        long towAfterUs) {

    public static final Parameter<Long> REACTION_TIME = Parameter.duration(
                    "reactionTime",
                    "From a warning, or the sight of a danger, until the driver acts. At least two steps.")
            .byDefault("1 s")
            .between("2 ms", "10 s");
    public static final Parameter<Double> COMPLIANCE = Parameter.share(
                    "compliance", "The drivers who act on warnings. With 0, traffic does not depend on the protocol.")
            .byDefault("100%");
    public static final Parameter<Double> WARNED_SPEED = Parameter.speed(
                    "warnedSpeed", "What a warned driver slows to.")
            .byDefault("30 km/h")
            .between("1 m/s", "70 m/s");
    public static final Parameter<Long> WARNED_FOR = Parameter.duration(
                    "warnedFor", "How long a driver heeds the latest warning.")
            .byDefault("20 s")
            .between("100 ms", "1 h");
    public static final Parameter<Double> VISIBILITY = Parameter.length(
                    "visibility", "How far a driver sees other vehicles, as in fog.")
            .byDefault("1 km")
            .between("5 m", "10 km");
    public static final Parameter<Long> TOW_AFTER = Parameter.duration(
                    "towAfter", "How long a vehicle that has collided blocks its lane.")
            .byDefault("300 s")
            .between("1 s", "1000 h");
    public static final List<Parameter<?>> PARAMETERS =
            List.of(REACTION_TIME, COMPLIANCE, WARNED_SPEED, WARNED_FOR, VISIBILITY, TOW_AFTER);

    public static DriverSpec of(Settings settings) {
        return new DriverSpec(
                settings.get(REACTION_TIME),
                settings.get(COMPLIANCE),
                settings.get(WARNED_SPEED),
                settings.get(WARNED_FOR),
                settings.get(VISIBILITY),
                settings.get(TOW_AFTER));
    }
}
