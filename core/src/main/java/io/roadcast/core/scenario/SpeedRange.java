package io.roadcast.core.scenario;

import io.roadcast.api.ValueType;
import java.util.List;

/** The speeds from one to another, both included. They may be the same. */
public record SpeedRange(double minMps, double maxMps) {

    public static final int MAX_SPEED_MPS = 150;

    static final ValueType<SpeedRange> TYPE = new QuantityListType<>(
            "a speed, or two such as [40 km/h, 80 km/h]",
            ValueType.speed(),
            List.of(1, 2),
            SpeedRange::checked,
            range -> List.of(range.minMps(), range.maxMps()));

    private static SpeedRange checked(List<Double> speeds) {
        if (speeds.stream().anyMatch(speed -> speed < 0 || speed > MAX_SPEED_MPS)) {
            throw new IllegalArgumentException("speeds from 0 to " + MAX_SPEED_MPS + " m/s (a bare number is in m/s)");
        }
        SpeedRange range = new SpeedRange(speeds.get(0), speeds.get(speeds.size() - 1));
        if (range.minMps > range.maxMps) {
            throw new IllegalArgumentException("the lower speed first");
        }
        return range;
    }
}
