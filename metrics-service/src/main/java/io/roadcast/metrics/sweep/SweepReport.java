package io.roadcast.metrics.sweep;

import java.util.Map;

/** A sweep's report. */
public final class SweepReport {

    private SweepReport() {}

    /** The content of {@code report.html} and of each {@code charts/NAME.svg}, by path. */
    public static Map<String, String> files(SweepResult result) {
        return Map.of();
    }
}
