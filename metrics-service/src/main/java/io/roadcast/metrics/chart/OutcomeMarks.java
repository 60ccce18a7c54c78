package io.roadcast.metrics.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Marks outcomes in a frame. Those that fall close together share a mark, so a city's take no more room than a street's. */
final class OutcomeMarks {

    private static final double DOT_CELL_PX = 4;
    private static final double CROSS_CELL_PX = 8;
    private static final String DOT_COLOUR = "#3d9bd6";

    /** The incidents from which a cross is of each size. */
    private static final List<Integer> SIZES_FROM = List.of(1, 3, 10);

    private static final List<String> SIZE_NAMES = List.of("Incident", "3 to 9 incidents", "10 or more");

    /** The outcomes in one cell, as shares of the axes. */
    private static final class Cluster {
        double sumX;
        double sumY;
        int count;
    }

    private final Ruler x;
    private final Ruler y;
    private final double widthPx;
    private final double heightPx;
    private final Map<Long, Cluster> notified = new LinkedHashMap<>();
    private final Map<Long, Cluster> incidents = new LinkedHashMap<>();

    OutcomeMarks(Ruler x, Ruler y, double widthPx, double heightPx) {
        this.x = x;
        this.y = y;
        this.widthPx = widthPx;
        this.heightPx = heightPx;
    }

    void add(double xValue, double yValue, boolean inTime) {
        double xPx = x.shareOf(xValue) * widthPx;
        double yPx = (1 - y.shareOf(yValue)) * heightPx;
        double cellPx = inTime ? DOT_CELL_PX : CROSS_CELL_PX;
        long cell = ((long) (xPx / cellPx)) * 10_000 + (long) (yPx / cellPx);
        Cluster cluster = (inTime ? notified : incidents).computeIfAbsent(cell, key -> new Cluster());
        cluster.sumX += xPx;
        cluster.sumY += yPx;
        cluster.count++;
    }

    /** A frame of the marks' size, whose legend names the marks that occur. */
    Frame frame() {
        Legend legend = new Legend(widthPx + 14, 12);
        if (!notified.isEmpty()) {
            legend.add("Warned in time", (svg, xPx, yPx) -> drawDots(svg, dot(xPx, yPx)));
        }
        incidents.values().stream()
                .map(OutcomeMarks::sizeOf)
                .distinct()
                .sorted()
                .forEach(size -> legend.add(
                        SIZE_NAMES.get(size), (svg, xPx, yPx) -> drawCrosses(svg, size, cross(size, xPx, yPx))));
        return new Frame(x, y, legend, widthPx, heightPx);
    }

    void draw(Svg svg, Frame frame) {
        StringBuilder dots = new StringBuilder();
        for (Cluster cluster : notified.values()) {
            dots.append(dot(frame.leftPx + cluster.sumX / cluster.count, frame.topPx + cluster.sumY / cluster.count));
        }
        drawDots(svg, dots);
        for (int size = 0; size < SIZES_FROM.size(); size++) {
            StringBuilder crosses = new StringBuilder();
            for (Cluster cluster : incidents.values()) {
                if (sizeOf(cluster) == size) {
                    crosses.append(cross(
                            size,
                            frame.leftPx + cluster.sumX / cluster.count,
                            frame.topPx + cluster.sumY / cluster.count));
                }
            }
            drawCrosses(svg, size, crosses);
        }
    }

    private static int sizeOf(Cluster cluster) {
        return cluster.count >= SIZES_FROM.get(2) ? 2 : cluster.count >= SIZES_FROM.get(1) ? 1 : 0;
    }

    private static String dot(double xPx, double yPx) {
        return "M" + Svg.pair(xPx, yPx) + "h.1";
    }

    private static String cross(int size, double xPx, double yPx) {
        int sidePx = 5 + 2 * size;
        return "M" + Svg.pair(xPx - sidePx / 2.0, yPx - sidePx / 2.0) + "l" + sidePx + " " + sidePx + "m0-" + sidePx
                + "l-" + sidePx + " " + sidePx;
    }

    private static void drawDots(Svg svg, CharSequence dots) {
        if (!dots.isEmpty()) {
            svg.empty(
                    "path",
                    "d",
                    dots,
                    "fill",
                    "none",
                    "stroke",
                    DOT_COLOUR,
                    "stroke-width",
                    3.6,
                    "stroke-linecap",
                    "round");
        }
    }

    private static void drawCrosses(Svg svg, int size, CharSequence crosses) {
        if (!crosses.isEmpty()) {
            svg.stroke(crosses, Pen.VERMILION.colour, 1.7 + 0.6 * size);
        }
    }
}
