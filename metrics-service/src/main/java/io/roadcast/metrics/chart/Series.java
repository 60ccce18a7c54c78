package io.roadcast.metrics.chart;

import java.util.List;

/**
 * One line or set of bars.
 *
 * @param label for the legend, which leaves out an empty one
 * @param data in order of x
 */
public record Series(String label, Pen pen, List<Datum> data) {

    /** A value and its error bar. A line has a gap where the value is NaN. */
    public record Datum(double x, double y, double low, double high) {

        public static Datum of(double x, double y) {
            return new Datum(x, y, y, y);
        }
    }
}
