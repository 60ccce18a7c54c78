package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.api.ValueType;
import java.util.List;
import java.util.Optional;

/**
 * Who has to know of an accident and how soon, and whether its source raises the alarm again.
 *
 * @param every empty for a single alarm
 * @param staggerUs the longest by which a source's first alarm is put off
 */
public record AccidentSpec(double reachM, long deadlineUs, Optional<Pause> every, long staggerUs) {

    /** The time from one alarm to the next is drawn from this interval. */
    public record Pause(long minUs, long maxUs) {

        private static final long LEAST_US = 1000;
        private static final long MOST_US = 3_600_000_000L;

        private static final ValueType<Pause> TYPE = new QuantityListType<>(
                "a time, or two such as [1 s, 1.5 s]",
                ValueType.duration(),
                List.of(1, 2),
                Pause::checked,
                pause -> List.of(pause.minUs(), pause.maxUs()));

        private static Pause checked(List<Long> times) {
            Pause pause = new Pause(times.get(0), times.get(times.size() - 1));
            if (pause.minUs < LEAST_US || pause.maxUs > MOST_US || pause.minUs > pause.maxUs) {
                throw new IllegalArgumentException("times from 1 ms to 1 h, the shorter first");
            }
            return pause;
        }
    }

    public static final Parameter<Double> REACH = Parameter.length(
                    "reach", "For an accident: the traffic that heads towards it from this near has to know.")
            .byDefault("500 m")
            .between("1 m", "1000 km");
    public static final Parameter<Long> DEADLINE = Parameter.duration("deadline", "For an accident: how soon.")
            .byDefault("1 s")
            .between("1 µs", "1 h");
    public static final Parameter<Pause> EVERY = Parameter.of(
            "every", Pause.TYPE, "For an accident: the pause until the source's next one. Without it, there is one.");
    public static final Parameter<Long> STAGGER = Parameter.duration(
                    "stagger",
                    "For an accident: each source's first one comes at a random moment within this of start.")
            .byDefault("0 s")
            .between("0 s", "1 h");
    public static final List<Parameter<?>> PARAMETERS = List.of(REACH, DEADLINE, EVERY, STAGGER);

    static AccidentSpec of(Settings settings) {
        return new AccidentSpec(
                settings.get(REACH), settings.get(DEADLINE), settings.find(EVERY), settings.get(STAGGER));
    }
}
