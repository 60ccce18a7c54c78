package io.roadcast.core.lane;

import io.roadcast.api.Point;
import io.roadcast.core.road.Polyline;
import java.util.ArrayList;
import java.util.List;

/** Draws lanes, and the curves between them. */
final class Shapes {

    private static final double SAME_PLACE_M = 0.01;
    private static final double STRAIGHT_DEG = 10;
    private static final int CURVE_PIECES = 8;

    /** What drivers accept sideways in a turn. */
    private static final double TURN_ACCELERATION_MPS2 = 3;

    private static final double SLOWEST_TURN_MPS = 3;

    /** Keeps the corner of an offset line from shooting out at a hairpin. */
    private static final double MAX_MITRE = 2;

    private Shapes() {}

    /** A line through the points, without repeats. If they are all one place, a speck there with the given heading. */
    static Polyline line(List<Point> points, double headingDeg) {
        List<Point> distinct = new ArrayList<>(List.of(points.get(0)));
        for (Point point : points) {
            if (point.distanceTo(distinct.get(distinct.size() - 1)) >= SAME_PLACE_M) {
                distinct.add(point);
            }
        }
        if (distinct.size() == 1) {
            distinct.add(ahead(points.get(0), headingDeg, SAME_PLACE_M));
        }
        return new Polyline(distinct);
    }

    /** Part of a line, moved to its right. */
    static List<Point> offset(Polyline line, double fromM, double toM, double rightM) {
        List<Point> points = new ArrayList<>(List.of(line.pointAt(fromM, rightM)));
        for (int corner = 1; corner < line.pieceCount(); corner++) {
            double bendDeg = turnDeg(line.headingDeg(corner - 1), line.headingDeg(corner));
            double mitre = Math.min(MAX_MITRE, 1 / StrictMath.cos(Math.toRadians(bendDeg / 2)));
            // A corner so near an end would fold the inner lanes back on themselves.
            double clearM = Math.abs(rightM) * Math.sqrt(mitre * mitre - 1);
            if (line.alongM(corner) > fromM + clearM && line.alongM(corner) < toM - clearM) {
                Point centre = new Point(line.xM(corner), line.yM(corner));
                points.add(ahead(centre, line.headingDeg(corner - 1) + bendDeg / 2 + 90, rightM * mitre));
            }
        }
        points.add(line.pointAt(toM, rightM));
        return points;
    }

    /** A cubic Bézier curve from the end of one lane to the start of another. */
    static List<Point> curve(Lane from, Lane to) {
        Point start = from.pointAt(from.lengthM());
        Point end = to.pointAt(0);
        double bendDeg = Math.abs(turnDeg(from, to));
        if (bendDeg < STRAIGHT_DEG) {
            return List.of(start, end);
        }
        // This share of the chord gives nearly a circular arc: a third for a slight bend, two thirds for a U-turn.
        double quarterCosine = StrictMath.cos(Math.toRadians(bendDeg / 4));
        double handleM = start.distanceTo(end) / (3 * quarterCosine * quarterCosine);
        Point first = ahead(start, endHeadingDeg(from), handleM);
        Point second = ahead(end, to.shape().headingDeg(0), -handleM);
        List<Point> points = new ArrayList<>();
        for (int piece = 0; piece <= CURVE_PIECES; piece++) {
            double t = (double) piece / CURVE_PIECES;
            points.add(new Point(
                    bezier(t, start.xM(), first.xM(), second.xM(), end.xM()),
                    bezier(t, start.yM(), first.yM(), second.yM(), end.yM())));
        }
        return points;
    }

    private static double bezier(double t, double start, double first, double second, double end) {
        double s = 1 - t;
        return s * s * s * start + 3 * s * s * t * first + 3 * s * t * t * second + t * t * t * end;
    }

    /** The speed at which a driver takes a way of this length between two lanes. */
    static double turnSpeedMps(Lane from, Lane to, double lengthM) {
        double limitMps = Math.max(from.limitMps(), to.limitMps());
        double bendDeg = Math.abs(turnDeg(from, to));
        if (bendDeg < 3 * STRAIGHT_DEG) {
            return limitMps;
        }
        double radiusM = lengthM / Math.toRadians(bendDeg);
        return Math.min(limitMps, Math.max(SLOWEST_TURN_MPS, Math.sqrt(TURN_ACCELERATION_MPS2 * radiusM)));
    }

    static double endHeadingDeg(Lane lane) {
        return lane.shape().headingDeg(lane.shape().pieceCount() - 1);
    }

    static double turnDeg(Lane from, Lane to) {
        return turnDeg(endHeadingDeg(from), to.shape().headingDeg(0));
    }

    /** From -180 to 180, and positive to the right. */
    static double turnDeg(double fromHeadingDeg, double toHeadingDeg) {
        double turnDeg = toHeadingDeg - fromHeadingDeg;
        return turnDeg - 360 * Math.rint(turnDeg / 360);
    }

    private static Point ahead(Point from, double headingDeg, double distanceM) {
        double headingRad = Math.toRadians(headingDeg);
        return new Point(
                from.xM() + distanceM * StrictMath.sin(headingRad), from.yM() + distanceM * StrictMath.cos(headingRad));
    }
}
