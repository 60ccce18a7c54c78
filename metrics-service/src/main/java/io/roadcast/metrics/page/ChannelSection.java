package io.roadcast.metrics.page;

import io.roadcast.core.message.Tally;
import io.roadcast.metrics.chart.Chart;
import io.roadcast.metrics.chart.Chart.Form;
import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.chart.Pen;
import io.roadcast.metrics.chart.Scale;
import io.roadcast.metrics.chart.Series;
import io.roadcast.metrics.chart.Series.Datum;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.page.Table.Cell;
import io.roadcast.metrics.page.Table.Row;
import io.roadcast.metrics.report.ChannelSummary;
import io.roadcast.metrics.report.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of a run's page on what the radio carried and lost. */
final class ChannelSection {

    /** The normal quantile of a 95% interval. */
    private static final double Z = 1.959964;

    private static final List<String> CAUSES =
            List.of("Too weak", "While sending", "While receiving", "Interference", "Noise", "Chance");

    private ChannelSection() {}

    static Section of(Summary summary, RunResult result) {
        Section section = new Section("Channel");
        if (summary.framesSent() == 0) {
            return section;
        }
        delivery(result).ifPresent(section::add);
        ChannelSummary channel = summary.channel();
        if (channel.received() < channel.inRange()) {
            section.add(losses(channel));
        }
        section.add(counts(summary));
        return section;
    }

    private static Optional<Figure> delivery(RunResult result) {
        List<Datum> data = new ArrayList<>();
        for (int bin = 0; bin < result.deliveryBins(); bin++) {
            long expected = result.tally().expectedIn(bin);
            if (expected > 0) {
                data.add(wilson((bin + 0.5) * Tally.BIN_WIDTH_M, result.tally().receivedIn(bin), expected));
            }
        }
        if (data.isEmpty()) {
            return Optional.empty();
        }
        // These two have no value, and make the axis span whole bins from the sender on.
        data.add(Datum.of(data.get(data.size() - 1).x() + Tally.BIN_WIDTH_M / 2.0, Double.NaN));
        data.add(0, Datum.of(0, Double.NaN));
        Chart chart = new Chart(
                "Delivery by distance",
                Form.LINES,
                Scale.of("Distance from the sender (m)"),
                Scale.ofPercent("Frames received"),
                List.of(new Series("", Pen.BLUE, data)));
        return Optional.of(
                Figure.of(
                        "delivery",
                        chart,
                        "At the middle of each " + Tally.BIN_WIDTH_M
                                + " m bin, of all vehicles in it, in range or not. Error bars are Wilson’s 95% intervals, which take receptions as independent: seeds differ by more."));
    }

    /** A binomial share with its score interval, in percent. */
    static Datum wilson(double x, long successes, long trials) {
        double share = (double) successes / trials;
        double weight = Z * Z / trials;
        double centre = (share + weight / 2) / (1 + weight);
        double half = Math.sqrt(weight * share * (1 - share) + weight * weight / 4) / (1 + weight);
        return new Datum(x, 100 * share, 100 * (centre - half), 100 * (centre + half));
    }

    private static Figure losses(ChannelSummary channel) {
        ChannelSummary.Losses lost = channel.lost();
        long[] counts = {
            lost.tooWeak(), lost.whileSending(), lost.whileReceiving(), lost.interference(), lost.noise(), lost.chance()
        };
        List<String> causes = new ArrayList<>();
        List<Datum> data = new ArrayList<>();
        for (int cause = 0; cause < counts.length; cause++) {
            if (counts[cause] > 0) {
                data.add(Datum.of(causes.size(), 100.0 * counts[cause] / channel.inRange()));
                causes.add(CAUSES.get(cause));
            }
        }
        Chart chart = new Chart(
                "Losses within range",
                Form.BARS,
                Scale.ofCategories("Cause", causes),
                Scale.ofPercent("Possible receptions lost"),
                List.of(new Series("", Pen.VERMILION, data)));
        return Figure.of(
                "losses",
                chart,
                Numbers.brief((double) (channel.inRange() - channel.received())) + " of "
                        + Numbers.brief((double) channel.inRange()) + " were lost.");
    }

    private static Table counts(Summary summary) {
        ChannelSummary channel = summary.channel();
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("framesSent", summary.framesSent());
        counts.put("bytesSent", summary.bytesSent());
        counts.put("channel.droppedQueueFull", channel.droppedQueueFull());
        counts.put("channel.droppedExpired", channel.droppedExpired());
        counts.put("channel.framesOnAir", channel.framesOnAir());
        counts.put("channel.bytesOnAir", channel.bytesOnAir());
        counts.put("framesReceived", summary.framesReceived());
        counts.put("warningsReceived", summary.warningsReceived());
        List<Row> rows = new ArrayList<>();
        counts.forEach((name, count) -> {
            Metric metric = Metric.of(name).suiting((double) count);
            if (count > 0) {
                rows.add(Row.of(Cell.text(metric.title()), Cell.code(name), Cell.number(metric.show((double) count))));
            }
        });
        return new Table("Totals", List.of(), rows, "All but the warnings received include the warm-up.");
    }
}
