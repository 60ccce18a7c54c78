package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.Axis;
import io.roadcast.core.sweep.Bins;
import io.roadcast.core.sweep.ChartSpec;
import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.chart.Pen;
import io.roadcast.metrics.page.Metric;
import io.roadcast.metrics.page.Section;
import io.roadcast.metrics.report.ScenarioText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Draws the charts that a sweep asks for, and chooses what it leaves open. */
final class SweepCharts {

    private static final int MAX_PANELS_ASKED = 12;
    private static final int MAX_PANELS_CHOSEN = 4;
    private static final int MAX_FIGURES = 100;
    private static final int MAX_SERIES = Pen.IN_TURN.size();

    /** Stands for an axis that the sweep does not have. */
    private static final AxisReading NO_AXIS = new AxisReading(new Axis("", List.of("")), "", "", List.of());

    /** The points of one chart, which agree on all other axes. */
    private record Panel(List<String> held, int firstSeries) {}

    private final SweepResult result;
    private final ScenarioText scenario;
    private final Section section;
    private final String namePrefix;
    private int figures;
    private int leftOut;

    /** @param namePrefix goes before the name of each chart's file */
    SweepCharts(SweepResult result, Section section, String namePrefix) {
        this.result = result;
        scenario = ScenarioText.of(result.firstRunYaml());
        this.section = section;
        this.namePrefix = namePrefix;
    }

    void addAll() {
        Sweep design = result.design();
        design.charts().forEach(spec -> add(spec, MAX_PANELS_ASKED));
        if (design.charts().isEmpty() && design.points() > 1) {
            Stream.concat(
                            KeyMetrics.of(result, scenario).stream(),
                            design.bins().stream().map(Bins::family))
                    .map(metric -> new ChartSpec(
                            metric,
                            Optional.empty(),
                            Optional.empty(),
                            new TreeMap<>(),
                            Optional.empty(),
                            false,
                            false))
                    .forEach(spec -> add(spec, MAX_PANELS_CHOSEN));
        }
        if (leftOut > 0) {
            section.note("Charts left out for room: " + Numbers.brief(leftOut)
                    + ". Ask for one under sweep.charts, with “only” to hold the other keys.");
        }
    }

    private void add(ChartSpec spec, int maxPanels) {
        Optional<SweepResult> binned = result.byBin(spec.metric());
        SweepResult source = binned.orElse(result);
        Metric metric =
                binned.isPresent() ? Metric.share(SweepResult.SHARE, "Share") : KeyMetrics.shown(spec.metric(), result);
        if (!source.metrics().contains(metric.name())) {
            section.note("No run has a value for " + spec.metric() + ", so it has no chart.");
            return;
        }
        List<AxisReading> axes = new ArrayList<>(source.design().axes().stream()
                .map(axis -> AxisReading.of(axis, scenario))
                .toList());
        Optional<String> xKey = spec.x();
        String title = metric.title();
        if (binned.isPresent()) {
            Axis bins = axes.get(axes.size() - 1).axis();
            Metric values = Metric.ofDistribution(bins.key());
            // Bins are labelled in the distribution's own unit.
            String unit =
                    values.unit().equals("ms") ? " (µs)" : values.unit().isEmpty() ? "" : " (" + values.unit() + ")";
            axes.set(axes.size() - 1, new AxisReading(bins, values.title() + unit, "", List.of()));
            xKey = xKey.or(
                    () -> Optional.of(bins.key()).filter(key -> !spec.series().equals(Optional.of(key))));
            title = values.title();
        }
        Plot plot = plot(source, spec, metric, axes, xKey);
        addPanels(plot, spec.title().orElse(title), maxPanels);
    }

    /** Along the bottom goes the numeric axis with the most values, and each protocol gets a line. */
    private static Plot plot(
            SweepResult source, ChartSpec spec, Metric metric, List<AxisReading> axes, Optional<String> xKey) {
        List<AxisReading> free = new ArrayList<>(axes);
        Optional<AxisReading> askedX = take(free, xKey);
        Optional<AxisReading> askedSeries = take(free, spec.series());
        free.removeIf(
                axis -> spec.only().containsKey(axis.key()) || axis.labels().size() == 1);
        Comparator<AxisReading> compared =
                Comparator.comparing(axis -> source.design().compared().equals(Optional.of(axis.key())));
        Comparator<AxisReading> size =
                Comparator.comparingInt(axis -> axis.labels().size());
        AxisReading x = askedX.or(() -> take(
                        free,
                        free.stream()
                                .max(Comparator.comparing(AxisReading::isNumeric)
                                        .thenComparing(compared.reversed())
                                        .thenComparing(size))
                                .map(AxisReading::key)))
                .orElse(NO_AXIS);
        AxisReading series = askedSeries
                .or(() -> take(
                        free, free.stream().max(compared.thenComparing(size)).map(AxisReading::key)))
                .orElse(NO_AXIS);
        return new Plot(
                source,
                spec,
                metric,
                x,
                series,
                axes.stream()
                        .filter(axis -> !axis.equals(x)
                                && !axis.equals(series)
                                && axis.labels().size() > 1)
                        .toList());
    }

    private static Optional<AxisReading> take(List<AxisReading> free, Optional<String> key) {
        Optional<AxisReading> found = free.stream()
                .filter(axis -> key.equals(Optional.of(axis.key())))
                .findFirst();
        found.ifPresent(free::remove);
        return found;
    }

    private void addPanels(Plot plot, String title, int maxPanels) {
        Map<Panel, List<Point>> panels = new LinkedHashMap<>();
        for (Point point : plot.source().pointsWith(plot.spec().only())) {
            List<String> held = plot.others().stream()
                    .map(axis -> plot.labelOf(point, axis))
                    .toList();
            int series = plot.choiceOf(point, plot.series());
            panels.computeIfAbsent(new Panel(held, series - series % MAX_SERIES), panel -> new ArrayList<>())
                    .add(point);
        }
        panels.values()
                .removeIf(points -> points.stream()
                        .allMatch(point ->
                                point.values(plot.metric().name()).findAny().isEmpty()));
        int drawn = Math.min(panels.size(), Math.min(maxPanels, MAX_FIGURES - figures));
        figures += drawn;
        leftOut += panels.size() - drawn;
        panels.entrySet().stream().limit(drawn).forEach(entry -> {
            List<String> words = new ArrayList<>();
            for (int other = 0; other < plot.others().size(); other++) {
                AxisReading axis = plot.others().get(other);
                // A title that was written for one value of an axis is taken to name it.
                if (plot.spec().title().isEmpty() || !plot.spec().only().containsKey(axis.key())) {
                    words.add(axis.describe(entry.getKey().held().get(other)));
                }
            }
            if (plot.series().labels().size() > MAX_SERIES) {
                words.add("part " + (entry.getKey().firstSeries() / MAX_SERIES + 1));
            }
            String whole = words.isEmpty() ? title : title + " · " + String.join(" · ", words);
            section.add(plot.figure(namePrefix + whole, whole, entry.getValue()));
        });
    }
}
