package io.roadcast.vehicle.model;

import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.SpeedMix;
import io.roadcast.core.scenario.SpeedRange;
import java.util.List;
import java.util.Optional;

/**
 * A speed that wanders within an interval: once a period the driver picks a new one, uniformly, and changes to it
 * evenly over that period. Its long-run mean is the middle of the interval. With a mix of speeds, a driver picks once and for all. A {@code key} picks one such history.
 */
final class SpeedWander {

    private static final long PHASE_DRAW = -1;

    private final SpeedRange range;
    private final List<SpeedMix.Group> mix;
    private final long periodUs;
    private final RandomStream speeds;
    private final RandomStream entries;

    SpeedWander(long seed, SpeedRange range, Optional<SpeedMix> mix, long periodUs) {
        this.mix = mix.map(SpeedMix::groups).orElse(List.of());
        this.range = range;
        this.periodUs = periodUs;
        speeds = new RandomStream(seed, "speed");
        entries = new RandomStream(seed, "entry speed");
    }

    double meanMps() {
        return mix.isEmpty()
                ? within(range, 0.5)
                : mix.stream()
                        .mapToDouble(group -> group.share() * within(group.speed(), 0.5))
                        .reduce(0, Double::sum);
    }

    private static double within(SpeedRange interval, double share) {
        return interval.minMps() + (interval.maxMps() - interval.minMps()) * share;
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
            if (mix.isEmpty()) {
                return within(range, speeds.uniform(key, period));
            }
            double remaining = speeds.uniform(key, 0) - mix.get(0).share();
            int group = 0;
            while (remaining >= 0 && group + 1 < mix.size()) {
                remaining -= mix.get(++group).share();
            }
            return within(mix.get(group).speed(), speeds.uniform(key, 1));
        }
    }
}
