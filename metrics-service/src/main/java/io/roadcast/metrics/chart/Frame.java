package io.roadcast.metrics.chart;

import java.util.List;

/** The box of a plot, with its ticks, axis titles and legend around it. */
final class Frame {

    static final double RIGHT_MARGIN_PX = 20;

    private static final double TICK_PX = 4;
    private static final int MAX_LABEL_LINES = 3;
    private static final double MAX_TURNED_LABEL_PX = 130;
    private static final int MAX_TITLE_LINES = 2;

    final double leftPx;
    final double rightPx;
    final double topPx;
    final double bottomPx;

    private final Ruler x;
    private final Ruler y;
    private final Legend legend;
    private final List<String> yTitle;

    /** The lines of each label along the bottom; none if they have to be turned to fit. */
    private final List<List<String>> xLabels;

    Frame(Ruler x, Ruler y, Legend legend, double widthPx, double heightPx) {
        this.x = x.scale().categories().isEmpty() ? x.thinnedTo(widthPx) : x;
        this.y = y;
        this.legend = legend;
        yTitle = titleLines(y.scale().title(), heightPx + 20);
        leftPx = Math.ceil(leftMarginPx(y, heightPx));
        rightPx = leftPx + widthPx;
        topPx = legend.heightPx() + 11;
        bottomPx = topPx + heightPx;
        xLabels = levelLabels(this.x, widthPx);
    }

    static double leftMarginPx(Ruler y, double heightPx) {
        return titleLines(y.scale().title(), heightPx + 20).size() * Lettering.LINE_PX
                + Lettering.widestPx(y.labels())
                + 18;
    }

    private static List<String> titleLines(String title, double roomPx) {
        List<String> lines = Lettering.wrapped(Lettering.shortened(title, 0.85 * MAX_TITLE_LINES * roomPx), roomPx);
        return lines.stream().map(line -> Lettering.shortened(line, roomPx)).toList();
    }

    private static List<List<String>> levelLabels(Ruler x, double widthPx) {
        if (x.scale().categories().isEmpty()) {
            return x.labels().stream().map(List::of).toList();
        }
        double roomPx = widthPx / x.ticks().size() - 2;
        List<List<String>> labels = x.labels().stream()
                .map(label -> Lettering.wrapped(label, roomPx))
                .toList();
        boolean fit = labels.stream()
                .allMatch(lines -> lines.size() <= MAX_LABEL_LINES && Lettering.widestPx(lines) <= roomPx);
        return fit ? labels : List.of();
    }

    double xPx(double value) {
        return leftPx + x.shareOf(value) * (rightPx - leftPx);
    }

    double yPx(double value) {
        return bottomPx - y.shareOf(value) * (bottomPx - topPx);
    }

    /** Starts the document, with all that lies outside the plot. */
    Svg begin(String title) {
        double labelsPx = xLabels.isEmpty()
                ? 12 + 0.87 * Math.min(MAX_TURNED_LABEL_PX, Lettering.widestPx(x.labels()))
                : Lettering.LINE_PX
                        * xLabels.stream().mapToInt(List::size).max().orElse(1);
        double titleYPx = bottomPx + labelsPx + 23;
        Svg svg = new Svg(Math.ceil(rightPx + RIGHT_MARGIN_PX), Math.ceil(titleYPx + 7), title);
        legend.draw(svg, leftPx);
        svg.text(
                (leftPx + rightPx) / 2,
                titleYPx,
                "middle",
                Lettering.shortened(x.scale().title(), rightPx - leftPx + 30));
        for (int line = 0; line < yTitle.size(); line++) {
            svg.turnedText(14 + line * Lettering.LINE_PX, (topPx + bottomPx) / 2, -90, "middle", yTitle.get(line));
        }
        StringBuilder ticks = new StringBuilder();
        for (Ruler.Tick tick : y.ticks()) {
            double atPx = yPx(tick.value());
            ticks.append(Svg.line(leftPx - lengthPx(tick), atPx, leftPx, atPx));
            if (!tick.label().isEmpty()) {
                svg.text(leftPx - TICK_PX - 3, atPx + Lettering.DROP_PX, "end", tick.label());
            }
        }
        for (Ruler.Tick tick : x.ticks()) {
            ticks.append(Svg.line(xPx(tick.value()), bottomPx, xPx(tick.value()), bottomPx + lengthPx(tick)));
        }
        drawXLabels(svg);
        svg.stroke(ticks, Svg.INK, 0.8);
        return svg;
    }

    private static double lengthPx(Ruler.Tick tick) {
        return tick.label().isEmpty() ? TICK_PX / 2 : TICK_PX;
    }

    private void drawXLabels(Svg svg) {
        int every = xLabels.isEmpty() ? (int) Math.ceil(x.ticks().size() * Lettering.LINE_PX / (rightPx - leftPx)) : 1;
        for (int place = 0; place < x.ticks().size(); place += every) {
            Ruler.Tick tick = x.ticks().get(place);
            double atPx = xPx(tick.value());
            if (xLabels.isEmpty()) {
                double roomPx = Math.min(MAX_TURNED_LABEL_PX, 2 * atPx - 8);
                svg.turnedText(atPx + 3, bottomPx + 11, -60, "end", Lettering.shortened(tick.label(), roomPx));
            } else if (!tick.label().isEmpty()) {
                for (int line = 0; line < xLabels.get(place).size(); line++) {
                    svg.text(
                            atPx,
                            bottomPx + 18 + line * Lettering.LINE_PX,
                            "middle",
                            xLabels.get(place).get(line));
                }
            }
        }
    }

    void drawGrid(Svg svg) {
        StringBuilder grid = new StringBuilder();
        for (Ruler.Tick tick : y.ticks()) {
            if (!tick.label().isEmpty()) {
                grid.append(Svg.line(leftPx, yPx(tick.value()), rightPx, yPx(tick.value())));
            }
        }
        svg.stroke(grid, "#e1e4e8", 0.8);
        if (x.from() < 0 && x.to() > 0 && x.ticks().stream().anyMatch(tick -> tick.value() < 0)) {
            svg.stroke(Svg.line(xPx(0), topPx, xPx(0), bottomPx), "#9aa1a9", 0.8);
        }
    }

    void drawBox(Svg svg) {
        svg.stroke(Svg.box(leftPx, topPx, rightPx, bottomPx), Svg.INK, 0.8);
    }
}
