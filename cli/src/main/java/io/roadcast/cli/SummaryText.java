package io.roadcast.cli;

import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.report.Summary;
import java.nio.file.Path;
import java.util.Locale;

/** A run's result as people read it. */
final class SummaryText {

    private SummaryText() {}

    static String of(Scenario scenario, Summary summary, Path folder) {
        return String.join(
                "\n",
                format(
                        "%s: %s, %,d vehicles, %,d hazards, seed %d",
                        scenario.name(),
                        scenario.protocol().name(),
                        summary.vehicles(),
                        summary.hazards(),
                        scenario.seed()),
                "",
                drivers(summary),
                row(
                        "Warnings per hazard",
                        summary.warningsPerHazard() == null
                                ? "nobody received one"
                                : format("%.2f received by each warned vehicle", summary.warningsPerHazard())),
                row(
                        "Frames sent",
                        format(
                                "%,d (%,d warnings, %,d others)",
                                summary.framesSent(), summary.warningFramesSent(), summary.otherFramesSent())),
                row("Frames received", format("%,d", summary.framesReceived())),
                "",
                row(
                        "Simulated",
                        format(
                                "%.1f s in %.1f s, %.1f times real time",
                                summary.simulatedSeconds(),
                                summary.wallSeconds(),
                                summary.simulatedSeconds() / Math.max(0.001, summary.wallSeconds()))),
                row("Digest", summary.digest()),
                row("Results", folder.toString()));
    }

    private static String drivers(Summary summary) {
        Double probability = summary.incidentProbability();
        if (probability == null) {
            return row("Warned in time", "no driver was endangered");
        }
        return row(
                        "Warned in time",
                        format(
                                "%,d of %,d endangered drivers (%.1f%%)",
                                summary.notified(), summary.notified() + summary.incidents(), 100 * (1 - probability)))
                + "\n"
                + row("Incidents", format("%,d (incident probability %.4f)", summary.incidents(), probability))
                + (summary.missed() == null
                        ? ""
                        : "\n"
                                + row(
                                        "Of those",
                                        format(
                                                "%,d missed, %,d that no protocol could have prevented",
                                                summary.missed(), summary.incidents() - summary.missed())));
    }

    private static String row(String label, String value) {
        return format("  %-21s%s", label, value);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
