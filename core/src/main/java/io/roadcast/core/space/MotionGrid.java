package io.roadcast.core.space;

import io.roadcast.core.message.Motions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/** A uniform grid over the vehicles of one step, so that a query costs what is near it. */
public final class MotionGrid {

    /** Ranges include their edge. This much more keeps rounding from deciding a vehicle that is exactly on it. */
    public static final double EDGE_TOLERANCE_M = 1e-7;

    private static final double LEAST_CELL_M = 20;

    private final double minXM;
    private final double minYM;
    private final double cellM;
    private final int columns;
    private final int rows;
    private final double slackM;
    private final int[] firstOfCell;
    private final int[] rowsByCell;

    /** Where each of those starts, so that a query reads the motions only of those that are near enough. */
    private final double[] startsM;

    /** Indexes vehicles by where they start the step, for queries of about the given radius. */
    public MotionGrid(Motions motions, double typicalRadiusM) {
        int count = motions.size();
        double lowX = count == 0 ? 0 : motions.startXM(0);
        double lowY = count == 0 ? 0 : motions.startYM(0);
        double highX = lowX;
        double highY = lowY;
        double farthestMoveM = 0;
        for (int row = 0; row < count; row++) {
            double x = motions.startXM(row);
            double y = motions.startYM(row);
            lowX = x < lowX ? x : lowX;
            lowY = y < lowY ? y : lowY;
            highX = x > highX ? x : highX;
            highY = y > highY ? y : highY;
            double moveM = Math.abs(motions.endXM(row) - x) + Math.abs(motions.endYM(row) - y);
            farthestMoveM = moveM > farthestMoveM ? moveM : farthestMoveM;
        }
        minXM = lowX;
        minYM = lowY;
        slackM = farthestMoveM + 2 * EDGE_TOLERANCE_M;
        // Cells grow with the spread, so that there are never many more cells than vehicles.
        double perVehicleM = Math.max(
                Math.sqrt((highX - lowX) * (highY - lowY) / (count + 1)), (highX - lowX + highY - lowY) / (count + 1));
        cellM = Math.max(Math.max(LEAST_CELL_M, typicalRadiusM / 2), perVehicleM);
        columns = (int) ((highX - lowX) / cellM) + 1;
        rows = (int) ((highY - lowY) / cellM) + 1;

        int[] cellOfRow = new int[count];
        firstOfCell = new int[columns * rows + 1];
        for (int row = 0; row < count; row++) {
            cellOfRow[row] = rowAt(motions.startYM(row)) * columns + columnAt(motions.startXM(row));
            firstOfCell[cellOfRow[row]]++;
        }
        for (int cell = 1; cell < firstOfCell.length; cell++) {
            firstOfCell[cell] += firstOfCell[cell - 1];
        }
        rowsByCell = new int[count];
        startsM = new double[2 * count];
        for (int row = count - 1; row >= 0; row--) {
            int place = --firstOfCell[cellOfRow[row]];
            rowsByCell[place] = row;
            startsM[2 * place] = motions.startXM(row);
            startsM[2 * place + 1] = motions.startYM(row);
        }
    }

    /** Visits every row that is within the radius at some moment of the step, and some that are a little farther. */
    public void forEachCandidate(double xM, double yM, double radiusM, IntConsumer visitor) {
        IntArrayList found = new IntArrayList();
        findCandidates(xM, yM, radiusM, found);
        found.forEach(visitor);
    }

    /** Replaces a list's content by those rows. */
    public void findCandidates(double xM, double yM, double radiusM, IntArrayList found) {
        double reachM = radiusM + slackM;
        int firstColumn = columnAt(xM - reachM);
        int lastColumn = columnAt(xM + reachM);
        int lastRow = rowAt(yM + reachM);
        found.clear();
        for (int gridRow = rowAt(yM - reachM); gridRow <= lastRow; gridRow++) {
            int first = firstOfCell[gridRow * columns + firstColumn];
            int end = firstOfCell[gridRow * columns + lastColumn + 1];
            int count = found.size();
            found.size(count + end - first);
            int[] near = found.elements();
            for (int place = first; place < end; place++) {
                double eastM = startsM[2 * place] - xM;
                double northM = startsM[2 * place + 1] - yM;
                near[count] = rowsByCell[place];
                // Counting by the sign bit leaves no branch to mispredict.
                count += (int) (~Double.doubleToRawLongBits(reachM * reachM - eastM * eastM - northM * northM) >>> 63);
            }
            found.size(count);
        }
    }

    private int columnAt(double xM) {
        return Math.max(0, Math.min(columns - 1, (int) ((xM - minXM) / cellM)));
    }

    private int rowAt(double yM) {
        return Math.max(0, Math.min(rows - 1, (int) ((yM - minYM) / cellM)));
    }
}
