package io.roadcast.cli;

import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.report.Summary;
import io.roadcast.metrics.report.TrafficSummary;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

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
                row("Frames received", format("%,d", summary.framesReceived())) + traffic(summary),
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

    private static String traffic(Summary summary) {
        TrafficSummary traffic = summary.traffic();
        if (traffic == null || summary.collisions() == null || summary.arrived() == null) {
            return "";
        }
        return String.join(
                "\n",
                "",
                "",
                row("Collisions", format("%,d, which wrecked %,d vehicles", summary.collisions(), traffic.wrecked())),
                row(
                        "Traffic",
                        format(
                                "%.1f km/h on average, %,d red lights run",
                                3.6 * Objects.requireNonNullElse(traffic.meanSpeedMps(), 0.0), traffic.redLightsRun())),
                row(
                        "Arrived",
                        format("%,d of %,d", summary.arrived(), traffic.departed())
                                + (summary.meanTripSeconds() == null
                                        ? ""
                                        : format(", after %.0f s on average", summary.meanTripSeconds()))),
                row(
                        "The others",
                        format(
                                "%,d still driving, %,d towed, %,d removed from gridlock; %,d found no room to set out",
                                traffic.stillDriving(),
                                traffic.towed(),
                                traffic.gridlocked(),
                                traffic.stillWaiting())));
    }

    private static String row(String label, String value) {
        return format("  %-21s%s", label, value);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
