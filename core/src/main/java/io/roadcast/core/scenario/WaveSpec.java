package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import java.util.List;

/**
 * The 802.11p radio on a 10 MHz channel. The defaults are those of the ns-3 runs that it is validated against.
 *
 * @param nakagami the fading's m, or 0 for none
 */
public record WaveSpec(
        double sensitivityDbm,
        double carrierSenseDbm,
        double noiseDbm,
        double interferenceFloorDbm,
        double rateBitsPerS,
        PathLoss pathLoss,
        double nakagami,
        Shadowing shadowing,
        int queueLength,
        long queueDelayUs) {

    /** What buildings between two vehicles take from a signal. */
    public record Shadowing(boolean buildings, double wallLossDb, double insideLossDbPerM) {}

    /** The preamble and the SIGNAL field. */
    public static final long HEADER_US = 40;

    /** The MAC header, LLC/SNAP and the checksum. */
    public static final int OVERHEAD_BYTES = 36;

    private static final long SYMBOL_US = 8;
    private static final int SERVICE_AND_TAIL_BITS = 22;

    /** Nobody's signal is followed farther. */
    private static final double MAX_INTERFERENCE_RANGE_M = 30_000;

    public static final Parameter<Double> TX_POWER = Parameter.power(
                    "txPower", "Transmit power. Without it, the power that just reaches range, or else 20 dBm.")
            .between("-30 dBm", "60 dBm");
    public static final Parameter<Double> SENSITIVITY = Parameter.power(
                    "sensitivity", "The weakest frame that a receiver locks on to.")
            .byDefault("-85 dBm")
            .between("-120 dBm", "-30 dBm");
    public static final Parameter<Double> CARRIER_SENSE = Parameter.power(
                    "carrierSense", "The total power at which the channel counts as busy.")
            .byDefault("sensitivity", settings -> settings.get(SENSITIVITY))
            .between("-120 dBm", "-30 dBm");
    public static final Parameter<Double> NOISE = Parameter.power("noise", "Thermal noise plus the receiver's own.")
            .byDefault("-97 dBm")
            .between("-130 dBm", "-30 dBm");
    public static final Parameter<Double> INTERFERENCE_FLOOR = Parameter.power(
                    "interferenceFloor",
                    "A signal whose mean is weaker than this is left out. Raising it speeds up a run.")
            .byDefault(
                    "7 dB below the least of the three above",
                    settings -> Math.min(
                                    settings.get(NOISE),
                                    Math.min(settings.get(SENSITIVITY), settings.get(CARRIER_SENSE)))
                            - 7)
            .between("-140 dBm", "-30 dBm");
    public static final Parameter<Double> RATE =
            Parameter.bitRate("rate", "The data rate.").byDefault("6 Mbit/s").between("3 Mbit/s", "27 Mbit/s");
    public static final Parameter<PathLoss.Law> PATH_LOSS = Parameter.choice(
                    "pathLoss", PathLoss.Law.class, "How a signal weakens with distance.")
            .byDefault("log-distance");
    public static final Parameter<Double> PATH_LOSS_EXPONENT = Parameter.number(
                    "pathLossExponent", "For log-distance loss.")
            .byDefault("2.3")
            .between("1.5", "6");
    public static final Parameter<Double> ANTENNA_HEIGHT = Parameter.length("antennaHeight", "For two-ray loss.")
            .byDefault("1.5 m")
            .between("0.1 m", "50 m");
    public static final Parameter<Double> NAKAGAMI = Parameter.number(
                    "nakagami", "The m of Nakagami fading: 1 is Rayleigh, more is milder, and 0 is no fading.")
            .byDefault("0")
            .check(m -> m == 0 || (m >= 0.5 && m <= 100), "0, or 0.5 to 100");
    public static final Parameter<Boolean> BUILDINGS = Parameter.flag(
                    "buildings", "Whether the buildings of the OpenStreetMap file or SUMO scenario shadow signals.")
            .byDefault("false");
    public static final Parameter<Double> WALL_LOSS = Parameter.decibels("wallLoss", "The loss for each wall.")
            .byDefault("9 dB")
            .between("0 dB", "100 dB");
    public static final Parameter<Double> INSIDE_LOSS = Parameter.decibels(
                    "insideLoss", "The loss for each metre inside a building.")
            .byDefault("0.4 dB")
            .between("0 dB", "100 dB");
    public static final Parameter<Long> QUEUE_LENGTH = Parameter.integer(
                    "queueLength", "Frames that each access category holds. One more is dropped.")
            .byDefault("500")
            .between("1", "100000");
    public static final Parameter<Long> QUEUE_DELAY = Parameter.duration(
                    "queueDelay", "A frame that has waited longer than this for the channel is dropped.")
            .byDefault("500 ms")
            .between("1 ms", "60 s");

    public static final List<Parameter<?>> PARAMETERS = List.of(
            TX_POWER,
            SENSITIVITY,
            CARRIER_SENSE,
            NOISE,
            INTERFERENCE_FLOOR,
            RATE,
            PATH_LOSS,
            PATH_LOSS_EXPONENT,
            ANTENNA_HEIGHT,
            NAKAGAMI,
            BUILDINGS,
            WALL_LOSS,
            INSIDE_LOSS,
            QUEUE_LENGTH,
            QUEUE_DELAY);

    static WaveSpec of(Settings settings) {
        if (settings.get(INTERFERENCE_FLOOR) > Math.min(settings.get(SENSITIVITY), settings.get(CARRIER_SENSE))) {
            throw new IllegalArgumentException("interferenceFloor cannot be above sensitivity or carrierSense");
        }
        return new WaveSpec(
                settings.get(SENSITIVITY),
                settings.get(CARRIER_SENSE),
                settings.get(NOISE),
                settings.get(INTERFERENCE_FLOOR),
                settings.get(RATE),
                new PathLoss(settings.get(PATH_LOSS), settings.get(PATH_LOSS_EXPONENT), settings.get(ANTENNA_HEIGHT)),
                settings.get(NAKAGAMI),
                new Shadowing(settings.get(BUILDINGS), settings.get(WALL_LOSS), settings.get(INSIDE_LOSS)),
                settings.get(QUEUE_LENGTH).intValue(),
                settings.get(QUEUE_DELAY));
    }

    /** How long a frame with this payload is on the air. */
    public long airtimeUs(int payloadBytes) {
        double bits = SERVICE_AND_TAIL_BITS + 8.0 * ((double) payloadBytes + OVERHEAD_BYTES);
        return HEADER_US + SYMBOL_US * (long) Math.ceil(bits / (rateBitsPerS / 1e6 * SYMBOL_US));
    }

    /** Where the mean signal of this power falls to the sensitivity. */
    public double rangeOfM(double txPowerDbm) {
        return pathLoss.distanceFor(PathLoss.fromDb(sensitivityDbm - txPowerDbm));
    }

    /** Where the mean signal of a sender with this range falls to the interference floor. */
    public double interferenceRangeM(double rangeM) {
        double gain = pathLoss.gainAt(rangeM) * PathLoss.fromDb(interferenceFloorDbm - sensitivityDbm);
        return Math.max(rangeM, Math.min(MAX_INTERFERENCE_RANGE_M, pathLoss.distanceFor(gain)));
    }
}
