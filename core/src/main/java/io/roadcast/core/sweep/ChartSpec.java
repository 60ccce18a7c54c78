package io.roadcast.core.sweep;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A chart that a sweep asks for. The report chooses what is left open.
 *
 * @param x the key of the axis that runs along the bottom
 * @param series the key of the axis that gives a line for each of its values
 * @param only the label at which each of some other axes is held, by key
 * @param logX whether the bottom axis has a logarithmic scale
 * @param logY whether the metric has
 */
public record ChartSpec(
        String metric,
        Optional<String> x,
        Optional<String> series,
        SortedMap<String, String> only,
        Optional<String> title,
        boolean logX,
        boolean logY) {

    public ChartSpec {
        only = Collections.unmodifiableSortedMap(new TreeMap<>(only));
    }
}
