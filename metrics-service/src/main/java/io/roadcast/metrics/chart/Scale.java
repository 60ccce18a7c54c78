package io.roadcast.metrics.chart;

import java.util.List;

/**
 * What a chart's axis shows.
 *
 * @param title with its unit
 * @param categories if there are any, values are positions in this list
 * @param least a value that the axis does not go below, and at which error bars end
 */
public record Scale(String title, boolean log, List<String> categories, double least, double most) {

    public static Scale of(String title) {
        return new Scale(title, false, List.of(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public static Scale ofCategories(String title, List<String> categories) {
        return new Scale(title, false, List.copyOf(categories), -0.5, categories.size() - 0.5);
    }

    public static Scale ofPercent(String title) {
        return of(title + " (%)").within(0, 100);
    }

    public Scale within(double newLeast, double newMost) {
        return new Scale(title, log, categories, newLeast, newMost);
    }

    public Scale log(boolean logarithmic) {
        return new Scale(title, logarithmic && categories.isEmpty(), categories, least, most);
    }

    public boolean canShow(double value) {
        return Double.isFinite(value) && (!log || value > 0);
    }
}
