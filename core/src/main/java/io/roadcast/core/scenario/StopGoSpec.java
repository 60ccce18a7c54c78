package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;

/** Traffic that hops from node to node along a highway, and pauses. */
public record StopGoSpec(long enterWithinUs, double nodeLengthM, long nodeTimeUs) {

    public static final Parameter<Long> ENTER_WITHIN = Parameter.duration(
                    "enterWithin", "For stop-go: the time from the start over which the vehicles enter.")
            .byDefault("200 s")
            .between("1 ms", "1000 h");
    public static final Parameter<Double> NODE_LENGTH = Parameter.length(
                    "nodeLength", "For stop-go: the distance between the places where a vehicle may pause.")
            .byDefault("10 m")
            .between("1 m", "1 km");
    public static final Parameter<Long> NODE_TIME = Parameter.duration(
                    "nodeTime", "For stop-go: how long a move to the next node takes, and a pause.")
            .byDefault("200 ms")
            .between("10 ms", "1 min");

    public static final List<Parameter<?>> PARAMETERS = List.of(ENTER_WITHIN, NODE_LENGTH, NODE_TIME);

    static StopGoSpec of(Settings settings) {
        if (settings.find(TrafficSpec.VEHICLES).isEmpty()) {
            throw new IllegalArgumentException("the stop-go model needs the key vehicles, with how many enter in all");
        }
        return new StopGoSpec(settings.get(ENTER_WITHIN), settings.get(NODE_LENGTH), settings.get(NODE_TIME));
    }
}
