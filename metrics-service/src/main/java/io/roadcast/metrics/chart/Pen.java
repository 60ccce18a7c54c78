package io.roadcast.metrics.chart;

import java.util.List;

/**
 * How a series is drawn: in Okabe and Ito's colours, with a marker and dashes that tell it apart in grey as well. Every
 * other marker is hollow, so that two series which coincide both show.
 */
public enum Pen {
    BLUE("#0072b2", "", "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0z", true),
    VERMILION("#d55e00", "7 3", "m-4.2-4.2h8.4v8.4h-8.4z", false),
    GREEN("#009e73", "2 2.5", "m0-4.6l4.3 7.5h-8.6z", true),
    PURPLE("#cc79a7", "8 2.5 2 2.5", "m0-5.6l5.6 5.6-5.6 5.6-5.6-5.6z", false),
    ORANGE("#e69f00", "12 3", "m0 4.6l4.3-7.5h-8.6z", true),
    BLACK("#222222", "4 4", "m-4.6 0a4.6 4.6 0 1 0 9.2 0a4.6 4.6 0 1 0-9.2 0z", false),
    SKY("#56b4e9", "8 2 2 2 2 2", "m-3.2-3.2h6.4v6.4h-6.4z", true),
    GREY("#808080", "1.5 4", "m0-4.6l4.3 7.5h-8.6z", false);

    /** In the order in which series take them. */
    public static final List<Pen> IN_TURN = List.of(values());

    final String colour;
    final String dashes;
    private final String marker;
    private final boolean solid;

    Pen(String colour, String dashes, String marker, boolean solid) {
        this.colour = colour;
        this.dashes = dashes;
        this.marker = marker;
        this.solid = solid;
    }

    String markerAt(double xPx, double yPx) {
        return "M" + Svg.pair(xPx, yPx) + marker;
    }

    void drawMarkers(Svg svg, CharSequence markers) {
        svg.empty(
                "path",
                "d",
                markers,
                "fill",
                solid ? colour : "none",
                "stroke",
                colour,
                "stroke-width",
                solid ? 0.5 : 1.3);
    }

    void drawLine(Svg svg, CharSequence path) {
        svg.empty(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                1.7,
                "stroke-dasharray",
                dashes,
                "stroke-linejoin",
                "round");
    }

    void drawBars(Svg svg, CharSequence boxes) {
        svg.empty(
                "path",
                "d",
                boxes,
                "fill",
                colour,
                "fill-opacity",
                this == VERMILION ? 0.7 : 0.4,
                "stroke",
                colour,
                "stroke-width",
                0.7);
    }
}
