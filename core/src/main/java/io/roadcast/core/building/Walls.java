package io.roadcast.core.building;

import io.roadcast.api.Point;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * All rings in flat arrays. A wall runs from one corner to the next with its building on the left, and has the index of
 * its first corner. A ring repeats its first corner at its end.
 */
final class Walls {

    private final double[] cornersM;
    private final int[] firstCornerOfRing;
    private final int[] firstRingOfBuilding;

    /** West, south, east and north of each building. */
    private final double[] boxesM;

    Walls(List<Outline> outlines) {
        DoubleArrayList corners = new DoubleArrayList();
        IntArrayList firstCorners = IntArrayList.of(0);
        firstRingOfBuilding = new int[outlines.size() + 1];
        int building = 0;
        for (Outline outline : outlines) {
            outline.shells().forEach(ring -> firstCorners.add(append(ring, true, corners)));
            outline.holes().forEach(ring -> firstCorners.add(append(ring, false, corners)));
            firstRingOfBuilding[++building] = firstCorners.size() - 1;
        }
        cornersM = corners.toDoubleArray();
        firstCornerOfRing = firstCorners.toIntArray();
        boxesM = boxes();
    }

    /** Returns the number of corners so far. */
    private static int append(List<Point> ring, boolean anticlockwise, DoubleArrayList corners) {
        int count = ring.get(0).equals(ring.get(ring.size() - 1)) ? ring.size() - 1 : ring.size();
        boolean forward = isAnticlockwise(ring) == anticlockwise;
        for (int i = 0; i <= count; i++) {
            Point corner = ring.get((forward ? i : count - i) % count);
            corners.add(corner.xM());
            corners.add(corner.yM());
        }
        return corners.size() / 2;
    }

    private static boolean isAnticlockwise(List<Point> ring) {
        Point origin = ring.get(0);
        double twiceAreaM2 = 0;
        for (int i = 2; i < ring.size(); i++) {
            Point from = ring.get(i - 1);
            Point to = ring.get(i);
            twiceAreaM2 += (from.xM() - origin.xM()) * (to.yM() - origin.yM())
                    - (from.yM() - origin.yM()) * (to.xM() - origin.xM());
        }
        return twiceAreaM2 > 0;
    }

    private double[] boxes() {
        double[] boxes = new double[4 * buildingCount()];
        for (int building = 0; building < buildingCount(); building++) {
            int first = firstCorner(firstRing(building));
            for (int axis = 0; axis < 2; axis++) {
                double leastM = cornersM[2 * first + axis];
                double mostM = leastM;
                for (int corner = first; corner < firstCorner(firstRing(building + 1)); corner++) {
                    leastM = Math.min(leastM, cornersM[2 * corner + axis]);
                    mostM = Math.max(mostM, cornersM[2 * corner + axis]);
                }
                boxes[4 * building + axis] = leastM;
                boxes[4 * building + 2 + axis] = mostM;
            }
        }
        return boxes;
    }

    int buildingCount() {
        return firstRingOfBuilding.length - 1;
    }

    int ringCount() {
        return firstCornerOfRing.length - 1;
    }

    int cornerCount() {
        return cornersM.length / 2;
    }

    int firstRing(int building) {
        return firstRingOfBuilding[building];
    }

    int firstCorner(int ring) {
        return firstCornerOfRing[ring];
    }

    double xM(int corner) {
        return cornersM[2 * corner];
    }

    double yM(int corner) {
        return cornersM[2 * corner + 1];
    }

    double westM(int building) {
        return boxesM[4 * building];
    }

    double southM(int building) {
        return boxesM[4 * building + 1];
    }

    double eastM(int building) {
        return boxesM[4 * building + 2];
    }

    double northM(int building) {
        return boxesM[4 * building + 3];
    }

    boolean isNearBox(int building, double xM, double yM, double marginM) {
        return xM >= westM(building) - marginM
                && xM <= eastM(building) + marginM
                && yM >= southM(building) - marginM
                && yM <= northM(building) + marginM;
    }

    /** Positive for a corner to the left of the line from (x, y) along (dx, dy), and zero for one on it. */
    double side(int corner, double xM, double yM, double dxM, double dyM) {
        return dxM * (yM(corner) - yM) - dyM * (xM(corner) - xM);
    }

    /**
     * Where that line meets a wall whose corners are on different sides, in metres times the length of (dx, dy). Walls
     * that meet the line in a common corner, or that have both corners in common, agree to the last bit.
     */
    double crossingM2(int wall, double xM, double yM, double dxM, double dyM) {
        double fromSide = side(wall, xM, yM, dxM, dyM);
        double toSide = side(wall + 1, xM, yM, dxM, dyM);
        double fromM2 = dxM * (xM(wall) - xM) + dyM * (yM(wall) - yM);
        double toM2 = dxM * (xM(wall + 1) - xM) + dyM * (yM(wall + 1) - yM);
        if (fromSide == 0 || toSide == 0) {
            return fromSide == 0 ? fromM2 : toM2;
        }
        return (fromM2 * toSide - toM2 * fromSide) / (toSide - fromSide);
    }
}
