package io.roadcast.core.building;

import io.roadcast.api.Point;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The buildings of a map, as obstacles to radio: a signal loses so much at each wall, and so much for each metre
 * inside. Immutable, and safe for any number of threads.
 */
public final class Buildings {

    public static final Buildings NONE = of(List.of());

    /** Walls this near each other are one wall, which neighbours share. Maps round their corners to a centimetre. */
    private static final double SAME_WALL_M = 0.05;

    /** A wall this near an end of the line is touched, and not crossed. */
    private static final double TOUCH_M = 1e-6;

    private final Walls walls;
    private final Grid grid;

    private Buildings(Walls walls) {
        this.walls = walls;
        this.grid = new Grid(walls);
    }

    /** The outlines may touch and overlap, and their order changes no loss. */
    public static Buildings of(List<Outline> outlines) {
        return new Buildings(new Walls(outlines));
    }

    public int count() {
        return walls.buildingCount();
    }

    /** Gives each ring, closed. Shells run anticlockwise and holes clockwise, so they fill by the non-zero rule. */
    public void forEachRing(Consumer<List<Point>> action) {
        for (int ring = 0; ring < walls.ringCount(); ring++) {
            action.accept(IntStream.range(walls.firstCorner(ring), walls.firstCorner(ring + 1))
                    .mapToObj(corner -> new Point(walls.xM(corner), walls.yM(corner)))
                    .toList());
        }
    }

    /**
     * The loss along the straight line between two points, the same whichever comes first. It allocates nothing.
     *
     * <p>A shared wall counts once, and so does a metre inside several outlines. An end inside a building pays for the
     * way out. A line exactly through a corner or along a wall passes on its cheaper side.
     *
     * @param wallDb the loss at each wall, not negative
     * @param insideDbPerM the loss for each metre inside, not negative
     * @param limitDb a greater loss than this may be given as any value above it
     */
    public double lossDb(
            double x1M, double y1M, double x2M, double y2M, double wallDb, double insideDbPerM, double limitDb) {
        if (count() == 0 || (x1M == x2M && y1M == y2M)) {
            return 0;
        }
        if (x1M > x2M || (x1M == x2M && y1M > y2M)) {
            // Rounding must not depend on which end sends.
            return lossDb(x2M, y2M, x1M, y1M, wallDb, insideDbPerM, limitDb);
        }
        double lossDb = walk(x1M, y1M, x2M, y2M, wallDb, insideDbPerM, limitDb);
        if (lossDb >= 0) {
            return Math.abs(lossDb); // Never -0.0.
        }
        // The way back passes each corner that is on the line on its other side.
        return Math.min(-lossDb, Math.abs(walk(x2M, y2M, x1M, y1M, wallDb, insideDbPerM, limitDb)));
    }

    /**
     * Visits the cells along the line, and in each the crossings in order. A crossing belongs to the cell whose stretch
     * of the line holds it, so a wall in many cells counts once. Corners exactly on the line are taken to be on its
     * right; if there are any, the loss is returned negated. The state is all in locals, since an object for it would
     * be an allocation.
     */
    private double walk(double xM, double yM, double x2M, double y2M, double wallDb, double dbPerM, double limitDb) {
        double dxM = x2M - xM;
        double dyM = y2M - yM;
        double entryShare = grid.entryShare(xM, yM, dxM, dyM);
        int column = grid.columns.cellAt(xM + entryShare * dxM);
        int row = grid.rows.cellAt(yM + entryShare * dyM);
        double columnExit = grid.columns.exitShare(column, xM, dxM);
        double rowExit = grid.rows.exitShare(row, yM, dyM);
        // Places on the line are in metres times its length, which spares a division at each wall.
        double lengthM2 = dxM * dxM + dyM * dyM;
        double lengthM = Math.sqrt(lengthM2);
        double doneM2 = TOUCH_M * lengthM;
        double endM2 = lengthM2 - doneM2;
        int depth = depthAtStart(grid.cell(column, row), xM, yM, dxM, dyM, doneM2);
        double lastWallM2 = Double.NEGATIVE_INFINITY;
        double lossDb = 0;
        boolean grazes = false;
        while (lossDb <= limitDb) {
            int cell = grid.cell(column, row);
            double exitM2 = (columnExit < rowExit ? columnExit : rowExit) * lengthM2;
            double stopM2 = exitM2 < endM2 ? exitM2 : endM2;
            double nextM2 = stopM2;
            int ahead = 0;
            int met = 0;
            int change = 0;
            for (int i = grid.wallsByCell.start(cell), end = grid.wallsByCell.end(cell); i < end; i++) {
                int wall = grid.wallsByCell.item(i);
                double from = walls.side(wall, xM, yM, dxM, dyM);
                double to = walls.side(wall + 1, xM, yM, dxM, dyM);
                if (from * to > 0) {
                    continue;
                }
                grazes |= from == 0 || to == 0;
                double atM2 = (from > 0) == (to > 0) ? doneM2 : walls.crossingM2(wall, xM, yM, dxM, dyM);
                if (atM2 > doneM2 && atM2 <= stopM2) {
                    ahead++;
                    if (atM2 <= nextM2) {
                        met = (atM2 < nextM2 ? 0 : met) + 1;
                        change = (atM2 < nextM2 ? 0 : change) + (from > 0 ? 1 : -1);
                        nextM2 = atM2;
                    }
                }
            }
            if (met > 0 && (depth > 0 || change != 0)) {
                lossDb += depth > 0 ? dbPerM * (nextM2 - Math.max(0, lastWallM2)) / lengthM : 0;
                lossDb += nextM2 - lastWallM2 > SAME_WALL_M * lengthM ? wallDb : 0;
                lastWallM2 = nextM2;
                depth += change;
            }
            doneM2 = ahead > met ? nextM2 : Math.max(doneM2, stopM2);
            if (ahead > met) {
                continue;
            }
            if (columnExit < rowExit) {
                column += dxM > 0 ? 1 : -1;
                columnExit = grid.columns.exitShare(column, xM, dxM);
            } else {
                row += dyM > 0 ? 1 : -1;
                rowExit = grid.rows.exitShare(row, yM, dyM);
            }
            if (exitM2 >= endM2 || !grid.columns.has(column) || !grid.rows.has(row)) {
                lossDb += depth > 0 ? dbPerM * (lengthM2 - Math.max(0, lastWallM2)) / lengthM : 0;
                break;
            }
        }
        return grazes ? -lossDb : lossDb;
    }

    /** How many outlines hold the line's start. It counts crossings of the same line, so it agrees with the walk. */
    private int depthAtStart(int cell, double xM, double yM, double dxM, double dyM, double startM2) {
        int depth = 0;
        for (int i = grid.buildingsByCell.start(cell); i < grid.buildingsByCell.end(cell); i++) {
            int building = grid.buildingsByCell.item(i);
            if (!walls.isNearBox(building, xM, yM, Grid.MARGIN_M)) {
                continue;
            }
            for (int ring = walls.firstRing(building); ring < walls.firstRing(building + 1); ring++) {
                int first = walls.firstCorner(ring);
                boolean fromLeft = walls.side(first, xM, yM, dxM, dyM) > 0;
                for (int wall = first, end = walls.firstCorner(ring + 1) - 1; wall < end; wall++) {
                    boolean toLeft = walls.side(wall + 1, xM, yM, dxM, dyM) > 0;
                    if (fromLeft != toLeft && walls.crossingM2(wall, xM, yM, dxM, dyM) <= startM2) {
                        depth += fromLeft ? 1 : -1;
                    }
                    fromLeft = toLeft;
                }
            }
        }
        return depth;
    }
}
