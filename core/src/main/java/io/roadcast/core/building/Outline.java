package io.roadcast.core.building;

import io.roadcast.api.Point;
import java.util.List;

/**
 * The ground plan of one building. A ring may run either way round, and need not repeat its first corner. No ring may
 * cross itself or another, and each hole lies within a shell.
 *
 * @param shells the rings around the building's parts
 * @param holes the rings around its courtyards
 */
public record Outline(List<List<Point>> shells, List<List<Point>> holes) {

    public Outline {
        shells = checked(shells);
        holes = checked(holes);
        if (shells.isEmpty()) {
            throw new IllegalArgumentException("an outline needs a shell");
        }
    }

    /** A building of one part, with no courtyard. */
    public static Outline of(List<Point> shell) {
        return new Outline(List.of(shell), List.of());
    }

    private static List<List<Point>> checked(List<List<Point>> rings) {
        for (List<Point> ring : rings) {
            if (ring.size() < 3 || !ring.stream().allMatch(Outline::isFinite)) {
                throw new IllegalArgumentException("a ring needs three or more corners, all finite: " + ring);
            }
        }
        return rings.stream().map(List::copyOf).toList();
    }

    private static boolean isFinite(Point corner) {
        return Double.isFinite(corner.xM()) && Double.isFinite(corner.yM());
    }
}
