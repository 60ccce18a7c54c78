package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is scored.
 *
 * @param fromUs the end of the warm-up, before the end of the run
 * @param deliveryRangeM empty for the longest radio range, rounded up to a bin edge
 */
public record MeasureSpec(long fromUs, Optional<Area> area, OptionalDouble deliveryRangeM) {

    public static final Parameter<Long> FROM = Parameter.duration(
                    "from", "The end of the warm-up, which is not scored. It must be before the duration.")
            .byDefault("0 s");
    public static final Parameter<Area> AREA =
            Parameter.of("area", Area.TYPE, "Only senders in here count in delivery.csv. Without it, all do.");
    public static final Parameter<Double> DELIVERY_RANGE = Parameter.length(
                    "deliveryRange",
                    "How far out delivery.csv counts. Without it, the longest radio range rounded up to a bin edge.")
            .between("1 m", "20 km");
    public static final List<Parameter<?>> PARAMETERS = List.of(FROM, AREA, DELIVERY_RANGE);

    public static MeasureSpec of(Settings settings) {
        return new MeasureSpec(
                settings.get(FROM),
                settings.find(AREA),
                settings.find(DELIVERY_RANGE).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }
}
