package io.roadcast.core.sweep;

import java.util.List;

/**
 * One thing that a sweep varies.
 *
 * @param key a dotted key of the scenario, or the name of a group of keys that change together
 * @param labels what its values are called in the results; no two are equal
 */
public record Axis(String key, List<String> labels) {

    public Axis {
        labels = List.copyOf(labels);
    }
}
