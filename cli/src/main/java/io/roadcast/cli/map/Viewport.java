package io.roadcast.cli.map;

import io.roadcast.api.Point;
import io.roadcast.core.road.Polyline;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Fits a network into a picture of fixed width, with north up. */
final class Viewport {

    static final int WIDTH_PX = 1800;
    static final int MARGIN_PX = 40;

    private static final int MAX_HEIGHT_PX = 1800;
    private static final int MIN_HEIGHT_PX = 400;
    private static final double MAX_PX_PER_M = 5;

    private final Envelope boundsM;
    private final double pxPerM;
    private final int topPx;
    private final int heightPx;

    Viewport(Envelope boundsM, int topPx) {
        this.boundsM = boundsM;
        this.topPx = topPx;
        double fitPxPerM = Math.min(
                (WIDTH_PX - 2 * MARGIN_PX) / boundsM.getWidth(), (MAX_HEIGHT_PX - 2 * MARGIN_PX) / boundsM.getHeight());
        pxPerM = Math.min(MAX_PX_PER_M, fitPxPerM);
        heightPx = Math.max(MIN_HEIGHT_PX, (int) Math.ceil(boundsM.getHeight() * pxPerM) + 2 * MARGIN_PX);
    }

    double pxPerM() {
        return pxPerM;
    }

    int topPx() {
        return topPx;
    }

    int bottomPx() {
        return topPx + heightPx;
    }

    Point2D pixel(Point point) {
        return new Point2D.Double(xPx(point.xM()), yPx(point.yM()));
    }

    /** Puts the origin on a point, with the x axis along a heading. */
    AffineTransform frameAt(Point point, double headingDeg) {
        AffineTransform frame = AffineTransform.getTranslateInstance(xPx(point.xM()), yPx(point.yM()));
        frame.rotate(Math.toRadians(headingDeg - 90));
        return frame;
    }

    void trace(Polyline line, Path2D path) {
        path.moveTo(xPx(line.xM(0)), yPx(line.yM(0)));
        for (int point = 1; point < line.pointCount(); point++) {
            path.lineTo(xPx(line.xM(point)), yPx(line.yM(point)));
        }
    }

    void trace(List<Point> ring, Path2D path) {
        path.moveTo(xPx(ring.get(0).xM()), yPx(ring.get(0).yM()));
        ring.stream().skip(1).forEach(corner -> path.lineTo(xPx(corner.xM()), yPx(corner.yM())));
    }

    private double xPx(double xM) {
        return WIDTH_PX / 2.0 + (xM - (boundsM.getMinX() + boundsM.getMaxX()) / 2) * pxPerM;
    }

    private double yPx(double yM) {
        return topPx + heightPx / 2.0 - (yM - (boundsM.getMinY() + boundsM.getMaxY()) / 2) * pxPerM;
    }
}
