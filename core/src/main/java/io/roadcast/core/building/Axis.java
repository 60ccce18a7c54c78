package io.roadcast.core.building;

/** The columns or the rows of a grid. Positions on a line are given as shares of it, from 0 to 1. */
record Axis(double startM, double cellM, int cells) {

    static Axis covering(double leastM, double mostM, double cellM) {
        return new Axis(leastM - cellM / 2, cellM, (int) ((mostM - leastM) / cellM) + 2);
    }

    /** The nearest cell, for a position beyond the ends. */
    int cellAt(double positionM) {
        return Math.max(0, Math.min(cells - 1, (int) ((positionM - startM) / cellM)));
    }

    double edgeM(int cell) {
        return startM + cell * cellM;
    }

    /** The share of a line that lies before it reaches the axis's range; infinite if it never does. */
    double entryShare(double fromM, double deltaM) {
        if (fromM < startM) {
            return deltaM > 0 ? (startM - fromM) / deltaM : Double.POSITIVE_INFINITY;
        }
        if (fromM > edgeM(cells)) {
            return deltaM < 0 ? (edgeM(cells) - fromM) / deltaM : Double.POSITIVE_INFINITY;
        }
        return 0;
    }

    /** The share of a line that lies before it leaves a cell; infinite if it never does. */
    double exitShare(int cell, double fromM, double deltaM) {
        return deltaM == 0 ? Double.POSITIVE_INFINITY : (edgeM(deltaM > 0 ? cell + 1 : cell) - fromM) / deltaM;
    }

    boolean has(int cell) {
        return cell >= 0 && cell < cells;
    }
}
