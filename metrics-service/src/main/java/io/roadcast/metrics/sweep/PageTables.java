package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.ChartSpec;
import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.page.Metric;
import io.roadcast.metrics.page.Table;
import io.roadcast.metrics.page.Table.Cell;
import io.roadcast.metrics.page.Table.Row;
import io.roadcast.metrics.report.ScenarioText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a sweep's page. Each is cut off at a length that a browser handles, and names the file with the rest. */
final class PageTables {

    private static final int MAX_ROWS = 500;
    private static final int MAX_METRICS = 7;

    private final SweepResult result;
    private final Sweep design;
    private final List<AxisReading> axes;
    private final List<Metric> metrics;

    PageTables(SweepResult result) {
        this.result = result;
        design = result.design();
        ScenarioText scenario = ScenarioText.of(result.firstRunYaml());
        axes = design.axes().stream()
                .map(axis -> AxisReading.of(axis, scenario))
                .toList();
        metrics = Stream.concat(
                        design.charts().stream().map(ChartSpec::metric), KeyMetrics.of(result, scenario).stream())
                .distinct()
                .filter(result.metrics()::contains)
                .limit(MAX_METRICS)
                .map(name -> KeyMetrics.shown(name, result))
                .toList();
    }

    Table means() {
        List<Row> rows = result.points().stream()
                .limit(metrics.isEmpty() ? 0 : MAX_ROWS)
                .map(point ->
                        row(point.labels(), metric -> point.mean(metric.name()).map(mean -> cell(mean, metric, false))))
                .toList();
        return new Table(
                "",
                head(axes.stream().map(PageTables::heading), "%"),
                rows,
                cut(result.points().size()) + "Every metric is in " + SweepTables.MEANS + ", and every run in "
                        + SweepTables.RUNS + ".");
    }

    Table differences() {
        List<Pair> pairs = result.pairs();
        List<Row> rows = pairs.stream()
                .limit(metrics.isEmpty() ? 0 : MAX_ROWS)
                .map(pair -> row(
                        Stream.concat(
                                        pair.sharedLabels().stream(),
                                        Stream.of(pair.label() + " − " + pair.baselineLabel()))
                                .toList(),
                        metric -> pair.difference(metric.name()).map(mean -> cell(mean, metric, true))))
                .toList();
        Stream<Cell> shared = axes.stream()
                .filter(axis -> !design.compared().equals(Optional.of(axis.key())))
                .map(PageTables::heading);
        return new Table(
                "",
                head(Stream.concat(shared, Stream.of(Cell.text("Difference"))), "percentage points"),
                rows,
                cut(pairs.size()) + "Every metric is in " + SweepTables.DIFFERENCES + ".");
    }

    /** Seeds of a point that failed alike share a row. */
    Table failures() {
        Map<List<String>, List<String>> seeds = new LinkedHashMap<>();
        for (Trial trial : result.failures()) {
            seeds.computeIfAbsent(
                            List.of(
                                    design.describe(trial.point()),
                                    trial.error().orElse("")),
                            key -> new ArrayList<>())
                    .add(Long.toString(trial.seed()));
        }
        List<Row> rows = seeds.entrySet().stream()
                .limit(MAX_ROWS)
                .map(entry -> Row.of(
                        Cell.text(entry.getKey().get(0)),
                        Cell.text(String.join(", ", entry.getValue())),
                        Cell.text(entry.getKey().get(1))))
                .toList();
        return new Table(
                "",
                Stream.of("Point", "Seeds", "Cause").map(Cell::text).toList(),
                rows,
                seeds.size() > MAX_ROWS ? cut(seeds.size()) + "Every run is in " + SweepTables.RUNS + "." : "");
    }

    private static String cut(int rows) {
        return rows > MAX_ROWS ? "The first " + MAX_ROWS + " of " + Numbers.brief(rows) + " rows. " : "";
    }

    private static Cell heading(AxisReading axis) {
        return new Cell(axis.title(), axis.title().equalsIgnoreCase(axis.key()) ? "" : axis.key(), "text");
    }

    private List<Cell> head(Stream<Cell> first, String unitOfShares) {
        return Stream.concat(
                        first,
                        metrics.stream()
                                .map(metric -> new Cell(
                                        metric.title(),
                                        metric.unit().equals("%") ? unitOfShares : metric.unit(),
                                        "number")))
                .toList();
    }

    private Row row(List<String> labels, Function<Metric, Optional<Cell>> cells) {
        return new Row(Stream.concat(
                        labels.stream().map(Cell::label),
                        metrics.stream().map(metric -> cells.apply(metric).orElse(Cell.NOTHING)))
                .toList());
    }

    /** As many decimals as give the interval two digits. */
    private Cell cell(Mean mean, Metric metric, boolean difference) {
        double value = mean.value() * metric.factor();
        double halfWidth = mean.hasInterval() ? mean.halfWidth() * metric.factor() : 0;
        int decimals = halfWidth > 0
                ? Math.min(
                        Numbers.decimalsFor(halfWidth, 2), Numbers.decimalsFor(Math.max(Math.abs(value), halfWidth), 5))
                : Numbers.decimalsFor(value, 3);
        boolean marked = difference && mean.excludesZero();
        String text = (difference && value > 0 ? "+" : "")
                + (halfWidth > 0 || value != Math.rint(value) ? Numbers.fixed(value, decimals) : Numbers.brief(value));
        String detail = (mean.hasInterval() ? "± " + Numbers.fixed(halfWidth, halfWidth > 0 ? decimals : 0) : "")
                + (mean.seeds() < design.seeds().size() ? " (n = " + mean.seeds() + ")" : "");
        return new Cell(text, detail.strip(), marked ? "marked" : "number");
    }
}
