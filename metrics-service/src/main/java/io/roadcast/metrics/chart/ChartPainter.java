package io.roadcast.metrics.chart;

import io.roadcast.metrics.chart.Chart.Form;
import io.roadcast.metrics.chart.Series.Datum;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lays a chart out and draws its series. */
final class ChartPainter {

    private static final double WIDTH_PX = 440;
    private static final double PLOT_HEIGHT_PX = 220;
    private static final double CAP_PX = 3;
    private static final double MAX_BAR_PX = 56;
    private static final String NO_VALUE = "n/a";
    private static final int MAX_MARKERS = 40;
    private static final int MAX_OWN_TICKS = 12;

    private final Chart chart;
    private final boolean markedBars;
    private final Frame frame;
    private final Svg svg;

    ChartPainter(Chart chart) {
        this.chart = chart;
        markedBars = chart.series().size() > 1 || chart.y().log();
        Ruler y = yRuler(chart);
        double plotPx = WIDTH_PX - Math.ceil(Frame.leftMarginPx(y, PLOT_HEIGHT_PX)) - Frame.RIGHT_MARGIN_PX;
        Legend legend = new Legend(plotPx + 14, chart.form() == Form.LINES || chart.form() == Form.STEPS ? 30 : 14);
        for (Series series : chart.series()) {
            if (!series.label().isEmpty()) {
                legend.add(series.label(), (out, xPx, yPx) -> drawSample(out, series.pen(), xPx, yPx));
            }
        }
        frame = new Frame(xRuler(chart, plotPx), y, legend, plotPx, PLOT_HEIGHT_PX);
        svg = frame.begin(chart.title());
    }

    private static Ruler xRuler(Chart chart, double plotPx) {
        double[] values = data(chart)
                .mapToDouble(Datum::x)
                .filter(chart.x()::canShow)
                .sorted()
                .distinct()
                .toArray();
        if (values.length == 0 || !chart.x().categories().isEmpty()) {
            return Ruler.around(chart.x(), 1, 0);
        }
        if (chart.form() == Form.LINES && values.length > 1 && values.length <= MAX_OWN_TICKS) {
            Ruler own = Ruler.at(chart.x(), values);
            return own.fits(plotPx)
                    ? own
                    : Ruler.around(chart.x(), values[0], values[values.length - 1])
                            .widenedTo(own);
        }
        double last = values[values.length - 1];
        return chart.form() == Form.STACKS
                ? Ruler.exact(chart.x(), values[0], last, 7)
                : Ruler.around(chart.x(), values[0], last);
    }

    private static Ruler yRuler(Chart chart) {
        Scale scale = chart.y();
        DoubleSummaryStatistics range = (chart.form() == Form.STACKS
                        ? DoubleStream.of(stackTops(chart, chart.series().size()))
                        : data(chart)
                                .filter(datum -> shows(chart, datum))
                                // An interval that reaches nearly to zero would take up most of a logarithmic scale.
                                .flatMapToDouble(datum -> DoubleStream.of(
                                        datum.y(),
                                        datum.high(),
                                        scale.log() && datum.low() < datum.y() / 10 ? datum.y() / 2 : datum.low())))
                .filter(scale::canShow)
                .summaryStatistics();
        boolean fromZero = !scale.log() && (chart.form() != Form.LINES || range.getMin() < 0.6 * range.getMax());
        double least = fromZero ? Math.min(0, range.getMin()) : range.getMin();
        // Counts have no ticks between whole numbers.
        return Ruler.around(scale, least, chart.form() == Form.STACKS ? Math.max(4, range.getMax()) : range.getMax());
    }

    private static Stream<Datum> data(Chart chart) {
        return chart.series().stream().flatMap(series -> series.data().stream());
    }

    private static boolean shows(Chart chart, Datum datum) {
        return chart.x().canShow(datum.x()) && chart.y().canShow(datum.y());
    }

    private static double[] stackTops(Chart chart, int layers) {
        double[] tops = new double[chart.series().get(0).data().size()];
        for (Series series : chart.series().subList(0, layers)) {
            Arrays.setAll(tops, place -> tops[place] + series.data().get(place).y());
        }
        return tops;
    }

    String paint() {
        frame.drawGrid(svg);
        frame.drawBox(svg);
        Dodge dodge = new Dodge(chart, frame);
        for (int index = 0; index < chart.series().size(); index++) {
            Series series = chart.series().get(index);
            switch (chart.form()) {
                case LINES -> {
                    int line = index;
                    drawLine(series);
                    drawValues(
                            series,
                            datum -> dodge.shiftPx(line, datum),
                            series.data().size() <= MAX_MARKERS,
                            series.pen().colour);
                }
                case STEPS -> drawLine(series);
                case BARS -> drawBars(series, index);
                case STACKS -> drawLayer(series, stackTops(chart, index));
            }
        }
        return svg.finish();
    }

    private void drawSample(Svg out, Pen pen, double xPx, double yPx) {
        if (chart.form() == Form.LINES || chart.form() == Form.STEPS) {
            pen.drawLine(out, Svg.line(xPx - 15, yPx, xPx + 15, yPx));
        } else if (chart.form() == Form.STACKS) {
            pen.drawBars(out, Svg.box(xPx - 6, yPx - 6, xPx + 6, yPx + 6));
        }
        if (chart.form() == Form.LINES || chart.form() == Form.BARS) {
            pen.drawMarkers(out, pen.markerAt(xPx, yPx));
        }
    }

    private void drawLine(Series series) {
        StringBuilder path = new StringBuilder();
        boolean joined = false;
        for (Datum datum : series.data()) {
            if (shows(chart, datum)) {
                String between = joined && chart.form() == Form.STEPS ? "V" : " ";
                path.append(!joined ? "M" : chart.form() == Form.STEPS ? "H" : "L")
                        .append(Svg.number(frame.xPx(datum.x())))
                        .append(between)
                        .append(Svg.number(frame.yPx(datum.y())));
            }
            joined = shows(chart, datum);
        }
        series.pen().drawLine(svg, path);
    }

    private void drawValues(Series series, ToDoubleFunction<Datum> shiftPx, boolean marked, String errorColour) {
        StringBuilder errors = new StringBuilder();
        StringBuilder markers = new StringBuilder();
        for (Datum datum : series.data()) {
            if (shows(chart, datum)) {
                double xPx = frame.xPx(datum.x()) + shiftPx.applyAsDouble(datum);
                markers.append(series.pen().markerAt(xPx, frame.yPx(datum.y())));
                if (datum.high() > datum.low()) {
                    errors.append(errorBar(xPx, frame.yPx(datum.low()), frame.yPx(datum.high())));
                }
            }
        }
        if (!errors.isEmpty()) {
            svg.stroke(errors, errorColour, 1.1);
        }
        if (marked) {
            series.pen().drawMarkers(svg, markers);
        }
    }

    /** An end that the frame cuts off has no cap. */
    private String errorBar(double xPx, double lowPx, double highPx) {
        return Svg.line(xPx, lowPx, xPx, highPx)
                + (lowPx < frame.bottomPx ? Svg.line(xPx - CAP_PX, lowPx, xPx + CAP_PX, lowPx) : "")
                + (highPx > frame.topPx ? Svg.line(xPx - CAP_PX, highPx, xPx + CAP_PX, highPx) : "");
    }

    private void drawBars(Series series, int index) {
        int count = chart.series().size();
        double slotPx = (frame.rightPx - frame.leftPx) / chart.x().categories().size();
        double barPx = Math.min(MAX_BAR_PX, 0.78 * slotPx / count);
        double shiftPx = (index - (count - 1) / 2.0) * barPx;
        if (!chart.y().log()) {
            StringBuilder boxes = new StringBuilder();
            for (Datum datum : series.data()) {
                if (shows(chart, datum)) {
                    double xPx = frame.xPx(datum.x()) + shiftPx;
                    boxes.append(Svg.box(xPx - 0.45 * barPx, frame.yPx(0), xPx + 0.45 * barPx, frame.yPx(datum.y())));
                }
            }
            series.pen().drawBars(svg, boxes);
        }
        for (Datum datum : series.data()) {
            // An absent bar would read as zero.
            if (Double.isNaN(datum.y()) && barPx >= Lettering.LINE_PX - 4) {
                svg.turnedText(
                        frame.xPx(datum.x()) + shiftPx + Lettering.DROP_PX, frame.bottomPx - 5, -90, "start", NO_VALUE);
            }
        }
        drawValues(series, datum -> shiftPx, markedBars, Svg.INK);
    }

    private void drawLayer(Series series, double[] below) {
        StringBuilder boxes = new StringBuilder();
        for (int place = 0; place + 1 < below.length; place++) {
            Datum datum = series.data().get(place);
            if (datum.y() > 0) {
                double endPx = frame.xPx(series.data().get(place + 1).x());
                boxes.append(Svg.box(
                        frame.xPx(datum.x()), frame.yPx(below[place]), endPx, frame.yPx(below[place] + datum.y())));
            }
        }
        series.pen().drawBars(svg, boxes);
    }
}
