package io.roadcast.core.input.osm;

import io.roadcast.api.Point;
import io.roadcast.core.building.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Tells courtyards from shells by which ring lies in which. Roles in files are too often missing or wrong. */
final class RingNesting {

    /** Each pair of rings is compared. */
    private static final int MAX_RINGS = 1_000;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private RingNesting() {}

    /** Takes closed rings. Empty if there is none, or if one crosses itself or another. */
    static Optional<Outline> outline(List<List<Point>> rings) {
        List<Polygon> areas = rings.stream().map(RingNesting::area).toList();
        if (areas.isEmpty() || areas.size() > MAX_RINGS || !areas.stream().allMatch(Polygon::isValid)) {
            return Optional.empty();
        }
        boolean[] hole = new boolean[areas.size()];
        for (int i = 0; i < hole.length; i++) {
            for (int j = 0; j < i; j++) {
                if (areas.get(i).getEnvelopeInternal().intersects(areas.get(j).getEnvelopeInternal())) {
                    IntersectionMatrix relation = RelateNG.relate(areas.get(i), areas.get(j));
                    if (relation.isOverlaps(2, 2) || relation.isEquals(2, 2)) {
                        return Optional.empty();
                    }
                    hole[i] ^= relation.isWithin();
                    hole[j] ^= relation.isContains();
                }
            }
        }
        List<List<Point>> shells = new ArrayList<>();
        List<List<Point>> holes = new ArrayList<>();
        for (int i = 0; i < hole.length; i++) {
            (hole[i] ? holes : shells).add(rings.get(i));
        }
        return Optional.of(new Outline(shells, holes));
    }

    private static Polygon area(List<Point> ring) {
        return GEOMETRY.createPolygon(ring.stream()
                .map(corner -> new Coordinate(corner.xM(), corner.yM()))
                .toArray(Coordinate[]::new));
    }
}
