package io.roadcast.metrics.sweep;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A mean over seeds, with Student's 95% confidence interval.
 *
 * @param halfWidth NaN with a single seed, which gives no interval
 */
public record Mean(double value, double halfWidth, int seeds) {

    private static final double UPPER_QUANTILE = 0.975;

    /** The quantile is found by a search, and most means of a sweep have the same number of seeds. */
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    /** Empty for no values. */
    public static Optional<Mean> of(double... values) {
        if (values.length == 0) {
            return Optional.empty();
        }
        // Measured from the first value, so that equal values give a width of exactly zero.
        int seeds = values.length;
        double mean = values[0]
                + DoubleStream.of(values).map(value -> value - values[0]).sum() / seeds;
        double squares = DoubleStream.of(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double halfWidth = seeds == 1 ? Double.NaN : quantile(seeds - 1) * Math.sqrt(squares / (seeds - 1) / seeds);
        return Optional.of(new Mean(mean, halfWidth, seeds));
    }

    private static double quantile(int degreesOfFreedom) {
        return QUANTILES.computeIfAbsent(
                degreesOfFreedom, degrees -> TDistribution.of(degrees).inverseCumulativeProbability(UPPER_QUANTILE));
    }

    public boolean hasInterval() {
        return seeds > 1;
    }

    public double low() {
        return value - halfWidth;
    }

    public double high() {
        return value + halfWidth;
    }

    /** False without an interval. */
    public boolean excludesZero() {
        return low() > 0 || high() < 0;
    }
}
