package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;

/** Who hears a frame, and when. */
public record RadioSpec(Model model, double rangeM, long latencyUs, double lossShare) {

    public enum Model {
        DISK
    }

    public static final Parameter<Model> MODEL = Parameter.choice(
                    "model", Model.class, "With disk, every vehicle in range hears a frame.")
            .byDefault("disk");
    public static final Parameter<Double> RANGE = Parameter.length("range", "How far a frame carries, edge included.")
            .byDefault("300 m")
            .between("1 m", "10 km");
    public static final Parameter<Long> LATENCY = Parameter.duration(
                    "latency", "Time from the end of a frame until the receiver's protocol has it.")
            .byDefault("1 ms")
            .between("10 µs", "10 s");
    public static final Parameter<Double> LOSS = Parameter.share(
                    "loss", "The chance that a receiver in range misses a frame.")
            .byDefault("0%");
    public static final List<Parameter<?>> PARAMETERS = List.of(MODEL, RANGE, LATENCY, LOSS);

    public static RadioSpec of(Settings settings) {
        return new RadioSpec(settings.get(MODEL), settings.get(RANGE), settings.get(LATENCY), settings.get(LOSS));
    }
}
