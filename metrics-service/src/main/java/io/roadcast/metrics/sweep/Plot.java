package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.ChartSpec;
import io.roadcast.metrics.chart.Chart;
import io.roadcast.metrics.chart.Chart.Form;
import io.roadcast.metrics.chart.Pen;
import io.roadcast.metrics.chart.Scale;
import io.roadcast.metrics.chart.Series;
import io.roadcast.metrics.chart.Series.Datum;
import io.roadcast.metrics.page.Figure;
import io.roadcast.metrics.page.Metric;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A sweep's chart with nothing left open.
 *
 * @param others the axes that are neither, and have a chart for each of their values
 */
record Plot(
        SweepResult source,
        ChartSpec spec,
        Metric metric,
        AxisReading x,
        AxisReading series,
        List<AxisReading> others) {

    String labelOf(Point point, AxisReading axis) {
        int place = source.design().keys().indexOf(axis.key());
        return place < 0 ? "" : point.labels().get(place);
    }

    int choiceOf(Point point, AxisReading axis) {
        return axis.labels().indexOf(labelOf(point, axis));
    }

    Figure figure(String name, String title, List<Point> points) {
        Scale xScale = x.scale().log(spec.logX());
        Scale yScale = metric.scale().log(spec.logY());
        SortedMap<Integer, List<Datum>> lines = new TreeMap<>();
        int missing = 0;
        int zeros = 0;
        int seeds = source.design().seeds().size();
        IntSummaryStatistics fewerSeeds = new IntSummaryStatistics();
        for (Point point : points) {
            Optional<Mean> mean = point.mean(metric.name());
            mean.map(Mean::seeds).filter(used -> used < seeds).ifPresent(fewerSeeds::accept);
            Datum datum = datum(x.placeOf(choiceOf(point, x)), mean);
            lines.computeIfAbsent(choiceOf(point, series), line -> new ArrayList<>())
                    .add(datum);
            if (Double.isNaN(datum.y())) {
                missing++;
            } else if (!xScale.canShow(datum.x()) || !yScale.canShow(datum.y())) {
                zeros++;
            }
        }
        List<Series> drawn = new ArrayList<>();
        lines.forEach((choice, data) -> {
            String label = series.labels().get(choice);
            drawn.add(new Series(
                    drawn.isEmpty() ? series.describe(label) : label,
                    Pen.IN_TURN.get(choice % Pen.IN_TURN.size()),
                    data.stream().sorted(Comparator.comparingDouble(Datum::x)).toList()));
        });
        String note = (missing == 0 ? "" : "Points with no value: " + missing + ". ")
                + (fewerSeeds.getCount() == 0
                        ? ""
                        : "Points at which some seeds have no value: " + fewerSeeds.getCount() + ", with as few as "
                                + fewerSeeds.getMin() + " of " + seeds + " left. ")
                + (zeros == 0 ? "" : "Points at zero, which a logarithmic scale cannot show: " + zeros + ".");
        return Figure.of(
                name, new Chart(title, x.isNumeric() ? Form.LINES : Form.BARS, xScale, yScale, drawn), note.strip());
    }

    private Datum datum(double place, Optional<Mean> found) {
        double factor = metric.factor();
        return found.map(mean -> mean.hasInterval()
                        ? new Datum(place, mean.value() * factor, mean.low() * factor, mean.high() * factor)
                        : Datum.of(place, mean.value() * factor))
                .orElse(Datum.of(place, Double.NaN));
    }
}
