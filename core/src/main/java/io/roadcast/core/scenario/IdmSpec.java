package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;

/**
 * Traffic whose drivers mind each other.
 *
 * @param desiredSpeed empty if drivers go by the speed limits
 */
public record IdmSpec(
        Optional<SpeedRange> desiredSpeed,
        Side drivesOn,
        long signalCycleUs,
        long gridlockAfterUs,
        List<TypeSpec> types,
        List<TripSpec> trips,
        DriverSpec drivers) {

    public enum Side {
        AUTO,
        RIGHT,
        LEFT
    }

    /** Drivers look farther ahead the faster the fastest is, and zones have to exchange all that they see. */
    public static final double TOP_SPEED_MPS = 70;

    public static final Parameter<Side> DRIVES_ON = Parameter.choice(
                    "drivesOn",
                    Side.class,
                    "For idm: the side of the road. With auto, left if the map's roundabouts run clockwise.")
            .byDefault("auto");
    public static final Parameter<Long> SIGNAL_CYCLE = Parameter.duration(
                    "signalCycle", "For idm: the cycle of signals for which the map has no plan.")
            .byDefault("60 s")
            .between("30 s", "10 min");
    public static final Parameter<Long> GRIDLOCK_AFTER = Parameter.duration(
                    "gridlockAfter",
                    "For idm: a vehicle that is stuck at the head of its lane for this long is removed.")
            .byDefault("300 s")
            .between("10 s", "1000 h");
    public static final List<Parameter<?>> PARAMETERS = List.of(DRIVES_ON, SIGNAL_CYCLE, GRIDLOCK_AFTER);

    public IdmSpec {
        types = List.copyOf(types);
        trips = List.copyOf(trips);
    }

    public static IdmSpec of(
            Settings settings,
            Optional<SpeedRange> desiredSpeed,
            List<TypeSpec> types,
            List<TripSpec> trips,
            DriverSpec drivers) {
        return new IdmSpec(
                desiredSpeed,
                settings.get(DRIVES_ON),
                settings.get(SIGNAL_CYCLE),
                settings.get(GRIDLOCK_AFTER),
                types,
                trips,
                drivers);
    }
}
