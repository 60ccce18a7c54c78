package io.roadcast.metrics.sweep;

import io.roadcast.metrics.page.Metric;
import io.roadcast.metrics.report.ScenarioText;
import java.util.ArrayList;
import java.util.List;

/** Picks, of a summary's many numbers, those that a reader of a sweep wants first. */
final class KeyMetrics {

    private static final int MAX_ACCIDENTS = 2;

    private KeyMetrics() {}

    /** Whether drivers were warned, how soon, and at what cost, in the terms of the hazards' own papers. */
    static List<String> of(SweepResult result, ScenarioText scenario) {
        List<String> all = result.metrics();
        boolean moving = !scenario.hazardsOfKind("speeding").isEmpty()
                || !scenario.hazardsOfKind("slow").isEmpty();
        List<String> accidents = all.stream()
                .filter(name -> name.matches("accidents\\..*\\.lastWarningMeanUs"))
                .limit(MAX_ACCIDENTS)
                .toList();
        List<String> wanted =
                new ArrayList<>(List.of(moving ? "incidentProbability" : "notifiedShare", "missed", "collisions"));
        wanted.addAll(accidents);
        if (!accidents.isEmpty()) {
            wanted.add("distributions.firstWarningHops.mean");
        }
        wanted.addAll(List.of("warningsPerHazard", "framesSent", "channel.busyRatio"));
        if (!all.contains("notifiedShare")) {
            wanted.addAll(List.of("framesReceived", "distributions.frameDelayUs.mean"));
        }
        return wanted.stream().filter(all::contains).toList();
    }

    /** In a unit that suits all the sweep's values. */
    static Metric shown(String name, SweepResult result) {
        return Metric.of(name)
                .suiting(result.points().stream()
                        .flatMapToDouble(point -> point.values(name))
                        .max()
                        .orElse(0));
    }
}
