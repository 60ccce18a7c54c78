package io.roadcast.metrics.sweep;

import java.util.List;
import java.util.Optional;

/**
 * Two points that differ on the compared axis alone. The baseline is the one that the sweep lists first.
 *
 * @param sharedLabels those of the other axes
 */
public record Pair(List<String> sharedLabels, String label, String baselineLabel, Point point, Point baseline) {

    public Optional<Mean> difference(String metric) {
        return point.minus(baseline, metric);
    }
}
