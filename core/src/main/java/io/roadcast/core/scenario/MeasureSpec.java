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
public record MeasureSpec(long fromUs, Optional<Area> area, OptionalDouble deliveryRangeM, Reachability reachability) {

    /** How fast a warning travels in the graph that tells which incidents could have been prevented. */
    public enum Reachability {
        OFF,
        /** One hop each step. */
        ROUNDS,
        /** Also on at once from each vehicle that it is news to. */
        INSTANT
    }

    public static final Parameter<Long> FROM = Parameter.duration(
                    "from", "The end of the warm-up, which is not scored. It must be before the duration.")
            .byDefault("0 s");
    public static final Parameter<Area> AREA = Parameter.of(
            "area",
            Area.TYPE,
            "Only senders in here count in delivery.csv and the channel's results. Without it, all do.");
    public static final Parameter<Double> DELIVERY_RANGE = Parameter.length(
                    "deliveryRange",
                    "How far out delivery.csv counts. Without it, the longest radio range, or twice that for 80211p.")
            .between("1 m", "20 km");
    public static final Parameter<Reachability> REACHABILITY = Parameter.choice(
                    "reachability",
                    Reachability.class,
                    "Works out which incidents could have been prevented, by one hop each step or as fast as the latency allows.")
            .byDefault("off");
    public static final List<Parameter<?>> PARAMETERS = List.of(FROM, AREA, DELIVERY_RANGE, REACHABILITY);

    public static MeasureSpec of(Settings settings) {
        return new MeasureSpec(
                settings.get(FROM),
                settings.find(AREA),
                settings.find(DELIVERY_RANGE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                settings.get(REACHABILITY));
    }
}
