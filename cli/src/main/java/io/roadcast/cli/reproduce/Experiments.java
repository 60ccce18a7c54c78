package io.roadcast.cli.reproduce;

import io.roadcast.metrics.sweep.Point;
import io.roadcast.metrics.sweep.SweepResult;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A paper's finished sweeps, by name. */
record Experiments(Map<String, SweepResult> sweeps) {

    /** The points of a sweep that have these labels, by key. Each is named by its other labels. */
    Curve curve(String sweep, Measure measure, Map<String, String> held) {
        SweepResult result = sweeps.get(sweep);
        List<Point> points = result == null ? List.of() : result.pointsWith(held);
        if (result == null || points.isEmpty()) {
            throw new Claim.NotMeasured(sweep + ".yaml has no point with " + new TreeMap<>(held));
        }
        List<String> keys = result.design().keys();
        return new Curve(
                measure,
                points.stream()
                        .map(point -> new Curve.Stop(
                                String.join(
                                        ", ",
                                        IntStream.range(0, keys.size())
                                                .filter(axis -> !held.containsKey(keys.get(axis)))
                                                .mapToObj(point.labels()::get)
                                                .toList()),
                                point))
                        .toList());
    }

    Curve curve(String sweep, Measure measure, String protocol) {
        return curve(sweep, measure, Map.of("protocol", protocol));
    }
}
