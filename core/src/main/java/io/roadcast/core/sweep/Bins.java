package io.roadcast.core.sweep;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts one of a run's distributions into bins, so that the share of each is a metric.
 *
 * @param upperEdges rising, and each included in its bin; one more bin takes the rest
 */
public record Bins(String distribution, List<Long> upperEdges) {

    public Bins {
        upperEdges = List.copyOf(upperEdges);
    }

    /** What a chart of all the bins gives as its metric. */
    public String family() {
        return "shares." + distribution;
    }

    public String metric(String label) {
        return family() + "." + label;
    }

    /** Such as {@code 0}, {@code 1 to 5} and {@code over 5}. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        long from = 0;
        for (long to : upperEdges) {
            labels.add(from == to ? Long.toString(to) : from + " to " + to);
            from = to + 1;
        }
        labels.add("over " + (from - 1));
        return labels;
    }

    public int binOf(long value) {
        return (int) upperEdges.stream().filter(edge -> edge < value).count();
    }
}
