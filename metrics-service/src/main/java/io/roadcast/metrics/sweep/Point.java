package io.roadcast.metrics.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * One combination of a sweep's values.
 *
 * @param labels one for each axis
 * @param trials one for each seed, in the sweep's order
 */
public record Point(List<String> labels, List<Trial> trials) {

    /** Over the seeds that have the metric. */
    public Optional<Mean> mean(String metric) {
        return Mean.of(values(metric).toArray());
    }

    public DoubleStream values(String metric) {
        return trials.stream().flatMapToDouble(trial -> trial.metric(metric).stream());
    }

    /** The mean of this point's value less the other's, over the seeds for which both have the metric. */
    public Optional<Mean> minus(Point other, String metric) {
        DoubleStream.Builder differences = DoubleStream.builder();
        for (int seed = 0; seed < trials.size(); seed++) {
            OptionalDouble own = trials.get(seed).metric(metric);
            OptionalDouble others = other.trials.get(seed).metric(metric);
            if (own.isPresent() && others.isPresent()) {
                differences.add(own.getAsDouble() - others.getAsDouble());
            }
        }
        return Mean.of(differences.build().toArray());
    }
}
