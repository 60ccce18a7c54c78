package io.roadcast.cli.map;

import io.roadcast.core.road.RoadClass;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/**
 * The colours and symbols that the map and its legend share.
 *
 * @param streetPx the width of a residential street; all other sizes follow it
 */
record MapStyle(double streetPx) {

    static final Color LAND = new Color(0xF6F4EE);

    private static final Color MAIN_ROAD = new Color(0xFFE28A);
    private static final Color BUILDING = new Color(0xE2D9CC);
    private static final Color WALL = new Color(0xBFB2A0);
    private static final Color SIGNAL = new Color(0x0B8A4B);

    static MapStyle forScale(double pxPerM) {
        return new MapStyle(Math.max(0.6, Math.min(7, 3.6 * Math.sqrt(pxPerM))));
    }

    void drawRoad(Graphics2D canvas, Shape line, RoadClass roadClass, boolean ramp) {
        canvas.setColor(colour(roadClass));
        canvas.setStroke(stroke(streetPx * (ramp ? 0.9 : relativeWidth(roadClass))));
        canvas.draw(line);
    }

    void drawBuildings(Graphics2D canvas, Shape rings) {
        canvas.setColor(BUILDING);
        canvas.fill(rings);
        canvas.setColor(WALL);
        canvas.setStroke(stroke(streetPx / 5));
        canvas.draw(rings);
    }

    void drawMainRoadBand(Graphics2D canvas, Shape line) {
        canvas.setColor(MAIN_ROAD);
        canvas.setStroke(stroke(streetPx * 3.8 + 4));
        canvas.draw(line);
    }

    /** An arrowhead that points along the frame's x axis. */
    void drawArrow(Graphics2D canvas, AffineTransform frame) {
        double sizePx = 2.2 + streetPx * 0.9;
        Path2D head = new Path2D.Double();
        head.moveTo(sizePx, 0);
        head.lineTo(-sizePx, sizePx * 0.75);
        head.lineTo(-sizePx * 0.45, 0);
        head.lineTo(-sizePx, -sizePx * 0.75);
        head.closePath();
        drawOutlined(canvas, frame.createTransformedShape(head), Lettering.INK, 1.2);
    }

    void drawSignal(Graphics2D canvas, Point2D centre) {
        double radiusPx = 1.4 + streetPx * 0.65;
        Shape dot =
                new Ellipse2D.Double(centre.getX() - radiusPx, centre.getY() - radiusPx, 2 * radiusPx, 2 * radiusPx);
        drawOutlined(canvas, dot, SIGNAL, 1.8);
    }

    static void drawOutlined(Graphics2D canvas, Shape shape, Color colour, double outlinePx) {
        canvas.setColor(Color.WHITE);
        canvas.setStroke(stroke(outlinePx));
        canvas.draw(shape);
        canvas.setColor(colour);
        canvas.fill(shape);
    }

    static Stroke stroke(double widthPx) {
        return new BasicStroke((float) widthPx, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    private static Color colour(RoadClass roadClass) {
        return new Color(
                switch (roadClass) {
                    case MOTORWAY -> 0x8E2468;
                    case TRUNK -> 0xCF3A3A;
                    case PRIMARY -> 0xE8772E;
                    case SECONDARY -> 0x2F6DB5;
                    case TERTIARY -> 0x6FA8C9;
                    case UNCLASSIFIED -> 0x9A8F7C;
                    case RESIDENTIAL -> 0xA9ADB5;
                    case LIVING_STREET -> 0xA5C49A;
                });
    }

    private static double relativeWidth(RoadClass roadClass) {
        return switch (roadClass) {
            case MOTORWAY, TRUNK -> 1.9;
            case PRIMARY -> 1.7;
            case SECONDARY -> 1.5;
            case TERTIARY -> 1.3;
            case UNCLASSIFIED, RESIDENTIAL, LIVING_STREET -> 1;
        };
    }
}
