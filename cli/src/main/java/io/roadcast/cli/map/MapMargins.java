package io.roadcast.cli.map;

import io.roadcast.core.road.RoadClass;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Draws what surrounds a map: the title above it, and the legend, scale bar and credit below it. */
final class MapMargins {

    static final int HEADER_PX = 72;
    static final int FOOTER_PX = 100;

    private static final String CREDIT = "© OpenStreetMap contributors";
    private static final MapStyle LEGEND_STYLE = new MapStyle(3.5);
    private static final int TEXT_PX = 17;
    private static final int SAMPLE_PX = 30;
    private static final int MAX_SCALE_BAR_PX = 320;

    private final Graphics2D canvas;
    private final Viewport view;
    private final Lettering lettering;
    private double legendXPx = Viewport.MARGIN_PX;

    MapMargins(Graphics2D canvas, Viewport view, Lettering lettering) {
        this.canvas = canvas;
        this.view = view;
        this.lettering = lettering;
    }

    void draw(String title, MapReport report, boolean fromOpenStreetMap) {
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, Viewport.WIDTH_PX, HEADER_PX);
        canvas.fillRect(0, view.bottomPx(), Viewport.WIDTH_PX, FOOTER_PX);
        write(StringUtils.abbreviate(title, 60), 28, Viewport.MARGIN_PX, 46);
        writeAtRight(
                String.format(
                        Locale.ROOT,
                        "roads: %.1f km     junctions: %d     signals: %d     main roads: %d",
                        report.roadKm(),
                        report.junctions(),
                        report.signals(),
                        report.mainRoads()),
                45);
        drawLegend(report);
        drawScaleBar(view.bottomPx() + 78);
        if (fromOpenStreetMap) {
            writeAtRight(CREDIT, view.bottomPx() + 78);
        }
    }

    private void drawLegend(MapReport report) {
        for (RoadClass roadClass : RoadClass.values()) {
            String name = roadClass.name().toLowerCase(Locale.ROOT);
            if (report.roadKmByClass().getOrDefault(name, 0.0) > 0) {
                drawEntry(name.replace('_', ' '), at -> LEGEND_STYLE.drawRoad(canvas, sample(at), roadClass, false));
            }
        }
        drawEntry("main road", at -> LEGEND_STYLE.drawMainRoadBand(canvas, sample(at)));
        drawEntry(
                "one-way",
                at -> LEGEND_STYLE.drawArrow(canvas, AffineTransform.getTranslateInstance(at.getX() + 12, at.getY())));
        drawEntry("signal", at -> LEGEND_STYLE.drawSignal(canvas, new Point2D.Double(at.getX() + 12, at.getY())));
    }

    private void drawEntry(String label, Consumer<Point2D> symbol) {
        double yPx = view.bottomPx() + 30;
        symbol.accept(new Point2D.Double(legendXPx + SAMPLE_PX / 2.0, yPx));
        write(label, TEXT_PX, legendXPx + SAMPLE_PX + 14, yPx + 6);
        legendXPx += SAMPLE_PX + 42 + lettering.widthPx(label, TEXT_PX);
    }

    private static Line2D sample(Point2D middle) {
        return new Line2D.Double(
                middle.getX() - SAMPLE_PX / 2.0, middle.getY(), middle.getX() + SAMPLE_PX / 2.0, middle.getY());
    }

    private void drawScaleBar(double yPx) {
        long lengthM = roundLengthM(MAX_SCALE_BAR_PX / view.pxPerM());
        double endPx = Viewport.MARGIN_PX + lengthM * view.pxPerM();
        Path2D bar = new Path2D.Double();
        bar.moveTo(Viewport.MARGIN_PX, yPx - 10);
        bar.lineTo(Viewport.MARGIN_PX, yPx);
        bar.lineTo(endPx, yPx);
        bar.lineTo(endPx, yPx - 10);
        canvas.setColor(Lettering.INK);
        canvas.setStroke(MapStyle.stroke(2));
        canvas.draw(bar);
        write(lengthM < 1000 ? lengthM + " m" : lengthM / 1000 + " km", TEXT_PX, endPx + 12, yPx);
    }

    /** The longest of 1, 2, 5, 10, 20 metres and so on that fits. */
    static long roundLengthM(double maxM) {
        long decadeM = 1;
        while (decadeM * 10.0 <= maxM) {
            decadeM *= 10;
        }
        if (decadeM * 5.0 <= maxM) {
            return decadeM * 5;
        }
        return decadeM * 2.0 <= maxM ? decadeM * 2 : decadeM;
    }

    private void writeAtRight(String text, double yPx) {
        write(text, TEXT_PX, Viewport.WIDTH_PX - Viewport.MARGIN_PX - lettering.widthPx(text, TEXT_PX), yPx);
    }

    private void write(String text, int sizePx, double xPx, double yPx) {
        canvas.setColor(Lettering.INK);
        canvas.fill(lettering.outline(text, sizePx, xPx, yPx));
    }
}
