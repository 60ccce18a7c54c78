package io.roadcast.core.building;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Square cells that list the walls that pass through them, and the buildings whose boxes reach into them. */
final class Grid {

    /** A cell also lists what comes this near, so that rounding never hides a wall. */
    static final double MARGIN_M = 0.001;

    private static final double LEAST_CELL_M = 16;
    private static final long LEAST_ENTRY_BUDGET = 1 << 20;
    private static final long ENTRY_BUDGET_PER_CORNER = 12;

    final Axis columns;
    final Axis rows;
    final CellLists wallsByCell;
    final CellLists buildingsByCell;

    Grid(Walls walls) {
        double westM = least(walls, walls::westM);
        double southM = least(walls, walls::southM);
        double eastM = most(walls, walls::eastM);
        double northM = most(walls, walls::northM);
        double cellM = LEAST_CELL_M;
        // Memory follows the number of corners, however far apart or large the buildings are.
        while (boxCells(eastM - westM, northM - southM, cellM) + entries(walls, cellM)
                > LEAST_ENTRY_BUDGET + ENTRY_BUDGET_PER_CORNER * walls.cornerCount()) {
            cellM *= 1.5;
        }
        columns = Axis.covering(westM, eastM, cellM);
        rows = Axis.covering(southM, northM, cellM);
        wallsByCell = new CellLists(columns.cells() * rows.cells(), sink -> listWalls(walls, sink));
        buildingsByCell = new CellLists(columns.cells() * rows.cells(), sink -> listBuildings(walls, sink));
    }

    int cell(int column, int row) {
        return row * columns.cells() + column;
    }

    /** The share of a line that lies before the grid. A line that misses the grid is given a cell at its edge. */
    double entryShare(double xM, double yM, double dxM, double dyM) {
        return Math.min(1, Math.max(columns.entryShare(xM, dxM), rows.entryShare(yM, dyM)));
    }

    private static double least(Walls walls, IntToDoubleFunction edgeM) {
        return IntStream.range(0, walls.buildingCount())
                .mapToDouble(edgeM)
                .min()
                .orElse(0);
    }

    private static double most(Walls walls, IntToDoubleFunction edgeM) {
        return IntStream.range(0, walls.buildingCount())
                .mapToDouble(edgeM)
                .max()
                .orElse(0);
    }

    private static double boxCells(double widthM, double heightM, double cellM) {
        return (widthM / cellM + 1) * (heightM / cellM + 1);
    }

    /** About how long all lists are together. */
    private static double entries(Walls walls, double cellM) {
        double entries = 0;
        for (int building = 0; building < walls.buildingCount(); building++) {
            entries += boxCells(
                    walls.eastM(building) - walls.westM(building),
                    walls.northM(building) - walls.southM(building),
                    cellM);
        }
        for (int ring = 0; ring < walls.ringCount(); ring++) {
            for (int wall = walls.firstCorner(ring); wall < walls.firstCorner(ring + 1) - 1; wall++) {
                double spanM =
                        Math.abs(walls.xM(wall + 1) - walls.xM(wall)) + Math.abs(walls.yM(wall + 1) - walls.yM(wall));
                entries += 1 + spanM / cellM;
            }
        }
        return entries;
    }

    private void listWalls(Walls walls, CellLists.Sink sink) {
        for (int ring = 0; ring < walls.ringCount(); ring++) {
            for (int wall = walls.firstCorner(ring); wall < walls.firstCorner(ring + 1) - 1; wall++) {
                listWall(walls, wall, sink);
            }
        }
    }

    private void listWall(Walls walls, int wall, CellLists.Sink sink) {
        int south = walls.yM(wall) <= walls.yM(wall + 1) ? wall : wall + 1;
        int north = south == wall ? wall + 1 : wall;
        double dxM = walls.xM(north) - walls.xM(south);
        double dyM = walls.yM(north) - walls.yM(south);
        int lastRow = rows.cellAt(walls.yM(north) + MARGIN_M);
        for (int row = rows.cellAt(walls.yM(south) - MARGIN_M); row <= lastRow; row++) {
            double fromShare = dyM == 0 ? 0 : Math.max(0, (rows.edgeM(row) - MARGIN_M - walls.yM(south)) / dyM);
            double toShare = dyM == 0 ? 1 : Math.min(1, (rows.edgeM(row + 1) + MARGIN_M - walls.yM(south)) / dyM);
            double fromM = walls.xM(south) + fromShare * dxM;
            double toM = walls.xM(south) + toShare * dxM;
            listInRow(row, Math.min(fromM, toM), Math.max(fromM, toM), wall, sink);
        }
    }

    private void listBuildings(Walls walls, CellLists.Sink sink) {
        for (int building = 0; building < walls.buildingCount(); building++) {
            int lastRow = rows.cellAt(walls.northM(building) + MARGIN_M);
            for (int row = rows.cellAt(walls.southM(building) - MARGIN_M); row <= lastRow; row++) {
                listInRow(row, walls.westM(building), walls.eastM(building), building, sink);
            }
        }
    }

    private void listInRow(int row, double westM, double eastM, int item, CellLists.Sink sink) {
        int lastColumn = columns.cellAt(eastM + MARGIN_M);
        for (int column = columns.cellAt(westM - MARGIN_M); column <= lastColumn; column++) {
            sink.add(cell(column, row), item);
        }
    }
}
