package io.roadcast.protocol.spanning;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.Alarms;

/**
 * A run's settings.
 *
 * @param countsRanges false to rank relays by their position alone
 * @param probes whether a vehicle that spans as far as the best one forwards too
 * @param anyCopyCancels whether a second copy ends a wait, however little road it covers
 */
record Rules(
        int payloadBytes,
        long periodUs,
        long lifetimeUs,
        long guardUs,
        boolean countsRanges,
        boolean probes,
        boolean anyCopyCancels) {

    static final Parameter<Long> PERIOD = Parameter.duration("period", "Mean time between a vehicle's Oracle messages.")
            .byDefault("1 s")
            .between("10 ms", "1 min");
    static final Parameter<Long> LIFETIME = Parameter.duration(
                    "lifetime", "How long an entry of the Oracle's lists lasts without newer word.")
            .byDefault("4 periods", settings -> 4 * settings.get(PERIOD))
            .between("10 ms", "1 h");
    static final Parameter<Long> GUARD = Parameter.duration(
                    "guard", "What each rank waits beyond the alarm's airtime and the radio's latency.")
            .byDefault("1 ms")
            .between("1 µs", "1 s");

    static final Parameter<Boolean> ANY_COPY_CANCELS = Parameter.flag(
                    "anyCopyCancels",
                    "Whether any second copy on its way ends a wait, as in the paper. Otherwise only one that covers the"
                            + " vehicle's span does.")
            .byDefault("false");

    static Rules of(Settings settings, boolean countsRanges, boolean probes) {
        if (settings.get(LIFETIME) < 2 * settings.get(PERIOD)) {
            throw new IllegalArgumentException(
                    "lifetime must be at least twice period, or entries lapse between messages");
        }
        return new Rules(
                settings.get(Alarms.PAYLOAD).intValue(),
                settings.get(PERIOD),
                settings.get(LIFETIME),
                settings.get(GUARD),
                countsRanges,
                probes,
                settings.get(ANY_COPY_CANCELS));
    }
}
