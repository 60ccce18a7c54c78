package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Who hears a frame, and when.
 *
 * @param wave present exactly for the 802.11p radio
 * @param txPowerDbm present if the range follows from it, rather than the power from the range
 */
public record RadioSpec(
        RadioRange range,
        long latencyUs,
        double lossShare,
        boolean alongRoads,
        Optional<WaveSpec> wave,
        Optional<Double> txPowerDbm) {

    public enum Model {
        DISK,
        WAVE;

        @Override
        public String toString() {
            return this == WAVE ? "80211p" : name();
        }
    }

    private static final double DEFAULT_RANGE_M = 300;
    private static final double DEFAULT_POWER_DBM = 20;

    public static final Parameter<Model> MODEL = Parameter.choice(
                    "model",
                    Model.class,
                    "With disk, every vehicle in range hears a frame. With 80211p, frames contend.")
            .byDefault("disk");
    public static final Parameter<RadioRange> RANGE = Parameter.of(
            "range",
            RadioRange.TYPE,
            "How far a frame carries, edge included: 1 m to 10 km. With two, each vehicle draws a forward and a backward"
                    + " range between them. Without it, 300 m for disk, and what txPower reaches for 80211p.");
    public static final Parameter<Long> LATENCY = Parameter.duration(
                    "latency", "Time from the end of a frame until the receiver's protocol has it.")
            .byDefault("1 ms")
            .between("10 µs", "10 s");
    public static final Parameter<Double> LOSS = Parameter.share(
                    "loss", "The chance that a receiver misses a frame that it would have heard.")
            .byDefault("0%");
    public static final Parameter<Boolean> ALONG_ROADS = Parameter.flag(
                    "alongRoads", "For disk: the range is measured along roads, not in a straight line.")
            .byDefault("false");
    private static final List<Parameter<?>> COMMON_PARAMETERS = List.of(MODEL, RANGE, LATENCY, LOSS, ALONG_ROADS);
    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    COMMON_PARAMETERS.stream(), WaveSpec.PARAMETERS.stream())
            .toList();

    public static RadioSpec of(Settings settings) {
        Optional<WaveSpec> wave =
                settings.get(MODEL) == Model.WAVE ? Optional.of(WaveSpec.of(settings)) : Optional.empty();
        Optional<Double> powerDbm = wave.flatMap(unused -> settings.find(WaveSpec.TX_POWER)
                .or(() -> settings.find(RANGE).isPresent() ? Optional.empty() : Optional.of(DEFAULT_POWER_DBM)));
        RadioRange range = powerDbm.isPresent()
                ? rangeOf(wave.orElseThrow(), powerDbm.get())
                : settings.find(RANGE).orElse(new RadioRange(DEFAULT_RANGE_M, DEFAULT_RANGE_M));
        return new RadioSpec(
                range, settings.get(LATENCY), settings.get(LOSS), settings.get(ALONG_ROADS), wave, powerDbm);
    }

    private static RadioRange rangeOf(WaveSpec wave, double powerDbm) {
        double rangeM = wave.rangeOfM(powerDbm);
        if (rangeM < 1 || rangeM > RadioRange.MAX_M) {
            throw new IllegalArgumentException("txPower, sensitivity and the path loss give a range of "
                    + Math.round(rangeM) + " m, expected 1 m to 10 km");
        }
        return new RadioRange(rangeM, rangeM);
    }

    public Model model() {
        return wave.isPresent() ? Model.WAVE : Model.DISK;
    }

    /** The range that the radio is built for: the longest that a vehicle can draw. */
    public double rangeM() {
        return range.maxM();
    }

    /**
     * How far from a sender of some range a zone has to know of its frames. With 802.11p that is as far as they
     * interfere, and a range more, for those that hold back the interferers.
     */
    public double haloM(double senderRangeM) {
        return wave.map(spec -> spec.interferenceRangeM(senderRangeM) + senderRangeM)
                .orElse(senderRangeM);
    }
}
