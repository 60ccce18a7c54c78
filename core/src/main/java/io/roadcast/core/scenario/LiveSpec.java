package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;

/**
 * The rules for real vehicles that are fed into a run.
 *
 * @param log what an earlier run was fed, which takes the place of the clock and of new reports
 */
public record LiveSpec(long silenceUs, long lateAfterUs, double topSpeedMps, Optional<String> log) {

    public static final Parameter<Long> SILENCE = Parameter.duration(
                    "silence", "A fed vehicle leaves after this long with no accepted report.")
            .byDefault("10 s")
            .between("100 ms", "1 h");
    public static final Parameter<Long> LATE_AFTER = Parameter.duration(
                    "lateAfter", "A report is dropped if its time is this far from the server's clock.")
            .byDefault("5 s")
            .between("100 ms", "1 h");
    public static final Parameter<Double> TOP_SPEED = Parameter.speed(
                    "topSpeed", "A report is dropped if its vehicle would have had to go faster than this.")
            .byDefault("180 km/h")
            .between("1 m/s", "150 m/s");
    public static final Parameter<String> LOG = Parameter.text(
            "log", "The path of a live run's fed.csv. With it the run repeats that one, as fast as it can.");

    public static final List<Parameter<?>> PARAMETERS = List.of(SILENCE, LATE_AFTER, TOP_SPEED, LOG);

    public static LiveSpec of(Settings settings) {
        return new LiveSpec(
                settings.get(SILENCE), settings.get(LATE_AFTER), settings.get(TOP_SPEED), settings.find(LOG));
    }

    /** A vehicle takes part in so many steps, from that of its last report on. */
    public long silenceSteps(long stepUs) {
        return (silenceUs + stepUs - 1) / stepUs;
    }
}
