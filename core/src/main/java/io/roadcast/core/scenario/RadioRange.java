package io.roadcast.core.scenario;

import io.roadcast.api.ValueType;
import java.util.List;

/** The interval from which each vehicle's forward and backward ranges are drawn. Its ends may be the same. */
public record RadioRange(double minM, double maxM) {

    static final int MAX_M = 10_000;

    static final ValueType<RadioRange> TYPE = new QuantityListType<>(
            "a length such as 70 m, or two such as [100 m, 600 m]",
            ValueType.length(),
            List.of(1, 2),
            RadioRange::checked,
            range -> range.isFixed() ? List.of(range.maxM()) : List.of(range.minM(), range.maxM()));

    public boolean isFixed() {
        return minM == maxM;
    }

    static RadioRange checked(List<Double> lengths) {
        RadioRange range = new RadioRange(lengths.get(0), lengths.get(lengths.size() - 1));
        if (range.minM > range.maxM) {
            throw new IllegalArgumentException("the shorter range first");
        }
        if (range.minM < 1 || range.maxM > MAX_M) {
            throw new IllegalArgumentException("1 m to 10 km");
        }
        return range;
    }
}
