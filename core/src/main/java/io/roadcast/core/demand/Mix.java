package io.roadcast.core.demand;

import java.util.List;

/** Some things to choose from, each with a positive weight. */
public record Mix<T>(List<T> items, List<Double> weights) {

    public Mix {
        items = List.copyOf(items);
        weights = List.copyOf(weights);
    }

    public static <T> Mix<T> of(T only) {
        return new Mix<>(List.of(only), List.of(1.0));
    }

    /** The item that a uniform number in [0, 1) picks. */
    public T pick(double uniform) {
        double left = uniform * weights.stream().reduce(0.0, Double::sum);
        int index = 0;
        while (index + 1 < items.size() && left >= weights.get(index)) {
            left -= weights.get(index++);
        }
        return items.get(index);
    }
}
