package io.roadcast.metrics.chart;

import java.util.ArrayList;
import java.util.List;

/** The names of what a figure shows, in rows above it. */
final class Legend {

    private static final double ROW_PX = 18;
    private static final double GAP_PX = 14;

    /** Draws an entry's sample around a point. */
    interface Sample {
        void draw(Svg svg, double xPx, double yPx);
    }

    private record Entry(String label, Sample sample, double leftPx, int row) {}

    private final double roomPx;
    private final double samplePx;
    private final List<Entry> entries = new ArrayList<>();
    private double usedPx;
    private int rows;

    Legend(double roomPx, double samplePx) {
        this.roomPx = roomPx;
        this.samplePx = samplePx;
    }

    void add(String label, Sample sample) {
        String shown = Lettering.shortened(label, roomPx - samplePx);
        double widthPx = samplePx + 5 + Lettering.widthPx(shown);
        if (rows == 0 || usedPx + widthPx > roomPx) {
            rows++;
            usedPx = 0;
        }
        entries.add(new Entry(shown, sample, usedPx, rows - 1));
        usedPx += widthPx + GAP_PX;
    }

    double heightPx() {
        return rows * ROW_PX;
    }

    void draw(Svg svg, double leftPx) {
        for (Entry entry : entries) {
            double yPx = 11 + entry.row() * ROW_PX;
            entry.sample().draw(svg, leftPx + entry.leftPx() + samplePx / 2, yPx);
            svg.text(leftPx + entry.leftPx() + samplePx + 5, yPx + Lettering.DROP_PX, "", entry.label());
        }
    }
}
