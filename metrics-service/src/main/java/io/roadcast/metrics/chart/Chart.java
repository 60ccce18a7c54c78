package io.roadcast.metrics.chart;

import java.util.List;

/** A chart, of about the proportions and lettering of a figure in one column of a paper. */
public record Chart(String title, Form form, Scale x, Scale y, List<Series> series) {

    public enum Form {
        /** Markers with error bars, joined by lines. */
        LINES,
        /** Each value holds until the next. */
        STEPS,
        /** Side by side for each category, with error bars. On a logarithmic scale only their tops are marked. */
        BARS,
        /** One on top of the other. Each reaches to the next x, so the last datum only ends the one before it. */
        STACKS
    }

    public String toSvg() {
        return new ChartPainter(this).paint();
    }
}
