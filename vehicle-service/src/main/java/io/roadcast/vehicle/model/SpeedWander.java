package io.roadcast.vehicle.model;

import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.SpeedRange;

/**
 * A speed that wanders within an interval: once a period the driver picks a new one, uniformly, and changes to it
 * evenly over that period. Its long-run mean is the middle of the interval. A {@code key} picks one such history.
 */
final class SpeedWander {

    private static final long PHASE_DRAW = -1;

    private final SpeedRange range;
    private final long periodUs;
    private final RandomStream speeds;
    private final RandomStream entries;

    SpeedWander(long seed, SpeedRange range, long periodUs) {
        this.range = range;
        this.periodUs = periodUs;
        speeds = new RandomStream(seed, "speed");
        entries = new RandomStream(seed, "entry speed");
    }

    double meanMps() {
        return (range.minMps() + range.maxMps()) / 2;
    }

    /**
     * A history for a vehicle that drives in. Fast vehicles pass a point more often than slow ones, so it is drawn in
     * proportion to speed; otherwise traffic would thicken behind every entry.
     */
    long entryKey(long id, long timeUs) {
        for (int attempt = 0; ; attempt++) {
            long key = RandomStream.combine(id, attempt);
            if (entries.uniform(id, attempt) * range.maxMps() <= history(key).speedMps(timeUs)) {
                return key;
            }
        }
    }

    History history(long key) {
        return new History(key);
    }

    /** One vehicle's speed over time. It remembers the current period's two speeds only to save drawing them again. */
    final class History {
        final long key;
        private final long phaseUs;
        private long periodStartUs = Long.MAX_VALUE;
        private double fromMps;
        private double toMps;

        private History(long key) {
            this.key = key;
            phaseUs = (long) (speeds.uniform(key, PHASE_DRAW) * periodUs);
        }

        double speedMps(long timeUs) {
            if (timeUs < periodStartUs || timeUs - periodStartUs >= periodUs) {
                long period = (timeUs + phaseUs) / periodUs;
                periodStartUs = period * periodUs - phaseUs;
                fromMps = pick(period);
                toMps = pick(period + 1);
            }
            return fromMps + (toMps - fromMps) * (timeUs - periodStartUs) / periodUs;
        }

        private double pick(long period) {
            return range.minMps() + (range.maxMps() - range.minMps()) * speeds.uniform(key, period);
        }
    }
}
