package io.roadcast.protocol.common.regional;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;

/** The common beat of all vehicles, and how far one can get in it. */
public record Rounds(long periodUs, double maxSpeedMps) {

    private static final Parameter<Long> ROUND = Parameter.duration(
                    "round", "Time between the moments at which vehicles may broadcast.")
            .byDefault("200 ms")
            .between("1 ms", "1 min");
    private static final Parameter<Double> MAX_SPEED = Parameter.speed(
                    "maxSpeed", "The speed that no vehicle is taken to exceed.")
            .byDefault("50 m/s")
            .between("1 m/s", "1000 m/s");

    public static final List<Parameter<?>> PARAMETERS = List.of(ROUND, MAX_SPEED);

    public static Rounds of(Settings settings) {
        return new Rounds(settings.get(ROUND), settings.get(MAX_SPEED));
    }

    /** The farthest that a vehicle drives in a round: the paper's node. */
    public double strideM() {
        return maxDriveM(periodUs);
    }

    public double maxDriveM(long timeUs) {
        return maxSpeedMps * timeUs / 1e6;
    }

    /** The least time that a drive takes, rounded down. */
    public long leastTimeUs(double distanceM) {
        return (long) Math.floor(distanceM * 1e6 / maxSpeedMps);
    }
}
