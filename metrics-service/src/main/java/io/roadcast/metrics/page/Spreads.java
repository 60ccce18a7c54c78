package io.roadcast.metrics.page;

import io.roadcast.core.message.Histogram;
import io.roadcast.metrics.chart.Chart;
import io.roadcast.metrics.chart.Chart.Form;
import io.roadcast.metrics.chart.Pen;
import io.roadcast.metrics.chart.Scale;
import io.roadcast.metrics.chart.Series;
import io.roadcast.metrics.chart.Series.Datum;
import io.roadcast.metrics.page.Table.Cell;
import io.roadcast.metrics.page.Table.Row;
import io.roadcast.metrics.report.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.LongStream;

/** Shows how the values of a histogram are spread. */
final class Spreads {

    static final int MAX_CHARTS = 12;

    private static final int MAX_BARS = 16;

    /** A curve moves by at least this many percentage points at a time, which the eye cannot tell from every value. */
    private static final double LEAST_STEP = 0.25;

    private static final int LOG_FROM_RATIO = 300;

    private Spreads() {}

    static boolean varies(Histogram values) {
        return values.buckets().size() > 1;
    }

    static Figure figure(String name, Histogram values) {
        Metric metric = Metric.ofDistribution(name);
        return Figure.of(metric.title(), chart(metric, Map.of("", values)), "");
    }

    /** Bars for a few whole numbers, and otherwise cumulative curves. */
    static Chart chart(Metric metric, Map<String, Histogram> byLabel) {
        long most = byLabel.values().stream().mapToLong(Histogram::max).max().orElseThrow();
        long least = byLabel.values().stream()
                .mapToLong(values -> values.buckets().get(0).from())
                .min()
                .orElseThrow();
        Metric shown = metric.suiting((double) most);
        boolean bars = most - least < MAX_BARS && most < 256 && shown.factor() == 1;
        List<Series> series = new ArrayList<>();
        byLabel.forEach((label, values) -> series.add(new Series(
                label,
                Pen.IN_TURN.get(series.size()),
                bars ? shares(values, least) : cumulative(values, values.count(), shown.factor()))));
        if (bars) {
            List<String> numbers =
                    LongStream.rangeClosed(least, most).mapToObj(Long::toString).toList();
            return new Chart(
                    shown.title(),
                    Form.BARS,
                    Scale.ofCategories(shown.titleWithUnit(), numbers),
                    Scale.ofPercent("Share"),
                    series);
        }
        Scale x = shown.scale().log(least > 0 && most / least >= LOG_FROM_RATIO);
        return new Chart(shown.title(), Form.STEPS, x, Scale.ofPercent("Cumulative share"), series);
    }

    private static List<Datum> shares(Histogram values, long least) {
        return values.buckets().stream()
                .map(bucket -> Datum.of((double) (bucket.from() - least), 100.0 * bucket.count() / values.count()))
                .toList();
    }

    /** The percentage of a whole that is at or below each value. */
    static List<Datum> cumulative(Histogram values, long whole, double factor) {
        List<Datum> curve = new ArrayList<>();
        long sum = 0;
        for (Histogram.Bucket bucket : values.buckets()) {
            double x = Math.min(values.max(), bucket.to()) * factor;
            if (curve.isEmpty()) {
                curve.add(Datum.of(x, 0));
            }
            sum += bucket.count();
            double percent = 100.0 * sum / whole;
            if (sum == values.count() || percent - curve.get(curve.size() - 1).y() >= LEAST_STEP) {
                curve.add(Datum.of(x, percent));
            }
        }
        return curve;
    }

    static Table table(SortedMap<String, Spread> spreads) {
        List<Row> rows = new ArrayList<>();
        spreads.forEach((name, spread) -> {
            Metric metric = Metric.ofDistribution(name).suiting((double) spread.p50());
            double factor = metric.factor();
            rows.add(Row.of(
                    Cell.text(metric.titleWithUnit()),
                    Cell.count(spread.count()),
                    Cell.number(spread.mean(), factor),
                    Cell.number(spread.p50(), factor),
                    Cell.number(spread.p90(), factor),
                    Cell.number(spread.p99(), factor),
                    Cell.number(spread.max(), factor)));
        });
        return new Table(
                "In figures",
                Table.headOf("", "Count", "Mean", "Median", "90th percentile", "99th percentile", "Maximum"),
                rows,
                "");
    }
}
