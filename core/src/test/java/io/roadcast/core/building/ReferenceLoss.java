package io.roadcast.core.building;

import io.roadcast.api.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The loss by brute force with JTS, for lines that meet no corner. It tries every wall, and probes every stretch. */
public final class ReferenceLoss {

    private final List<Coordinate[]> shells = new ArrayList<>();
    private final List<Coordinate[]> holes = new ArrayList<>();

    public ReferenceLoss(List<Outline> outlines) {
        for (Outline outline : outlines) {
            outline.shells().forEach(ring -> shells.add(closed(ring)));
            outline.holes().forEach(ring -> holes.add(closed(ring)));
        }
    }

    public ReferenceLoss(Buildings buildings) {
        buildings.forEachRing(ring -> (Orientation.isCCW(closed(ring)) ? shells : holes).add(closed(ring)));
    }

    public double lossDb(Point from, Point to, double wallDb, double insideDbPerM) {
        LineSegment line = new LineSegment(from.xM(), from.yM(), to.xM(), to.yM());
        List<Double> wallsM = new ArrayList<>();
        shells.forEach(ring -> addCrossings(ring, line, wallsM));
        holes.forEach(ring -> addCrossings(ring, line, wallsM));
        wallsM.sort(null);
        double lossDb = 0;
        for (int i = 0; i <= wallsM.size(); i++) {
            double startM = i == 0 ? 0 : wallsM.get(i - 1);
            double endM = i == wallsM.size() ? line.getLength() : wallsM.get(i);
            Coordinate middle = line.pointAlong((startM + endM) / 2 / line.getLength());
            if (around(middle, shells) > around(middle, holes)) {
                lossDb += insideDbPerM * (endM - startM);
            }
            if (i < wallsM.size() && (i == 0 || endM - startM > 0.05)) {
                lossDb += wallDb;
            }
        }
        return lossDb;
    }

    private static void addCrossings(Coordinate[] ring, LineSegment line, List<Double> wallsM) {
        for (int i = 1; i < ring.length; i++) {
            Coordinate crossing = line.intersection(new LineSegment(ring[i - 1], ring[i]));
            if (crossing != null) {
                wallsM.add(crossing.distance(line.p0));
            }
        }
    }

    private static long around(Coordinate place, List<Coordinate[]> rings) {
        return rings.stream()
                .filter(ring -> PointLocation.isInRing(place, ring))
                .count();
    }

    private static Coordinate[] closed(List<Point> ring) {
        Coordinate[] corners = new Coordinate[ring.size() + 1];
        Arrays.setAll(corners, i -> {
            Point corner = ring.get(i % ring.size());
            return new Coordinate(corner.xM(), corner.yM());
        });
        return corners;
    }
}
