package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.lane.Road;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Each road's lanes and the ways that leave them, side by side in one array. Planning looks at little else. */
final class Turns {

    private static final int LANES = 0;
    private static final int FIRST_TURN = 1;
    private static final int FIRST_CLASSES = 2;

    private static final int FROM_INDEX = 0;
    private static final int WAY = 1;
    private static final int TO_LANE = 2;
    private static final int TO_ROAD = 3;
    private static final int TO_INDEX = 4;
    private static final int IMPROPER = 5;
    private static final int CLASSES = 6;
    private static final int WIDTH = 7;

    /** For each road, where it starts in the cells. One more marks the end. */
    private final int[] starts;

    private final int[] cells;
    private final double[] lengthsM;

    /** A map has few different sets of vehicle classes. */
    private final LongArrayList classSets = new LongArrayList();

    Turns(LaneGraph graph) {
        starts = new int[graph.roads().size() + 1];
        lengthsM = graph.roads().stream().mapToDouble(Road::lengthM).toArray();
        IntArrayList all = new IntArrayList();
        for (Road road : graph.roads()) {
            all.add(road.lanes().size());
            all.add(starts[road.id()] + FIRST_CLASSES + road.lanes().size());
            road.lanes().forEach(lane -> all.add(classSetOf(lane)));
            for (Lane lane : road.lanes()) {
                for (Lane way : lane.exits()) {
                    Lane to = way.to();
                    all.addElements(all.size(), new int[] {
                        lane.index(),
                        way.id(),
                        to.id(),
                        to.road().id(),
                        to.index(),
                        way.isImproper() ? 1 : 0,
                        classSetOf(way)
                    });
                }
            }
            starts[road.id() + 1] = all.size();
        }
        cells = all.toIntArray();
    }

    private int classSetOf(Lane lane) {
        if (!classSets.contains(lane.classes())) {
            classSets.add(lane.classes());
        }
        return classSets.indexOf(lane.classes());
    }

    double lengthM(int road) {
        return lengthsM[road];
    }

    int lanes(int road) {
        return cells[starts[road] + LANES];
    }

    boolean laneAdmits(int road, int laneIndex, long vehicleClass) {
        return (classSets.getLong(cells[starts[road] + FIRST_CLASSES + laneIndex]) & vehicleClass) != 0;
    }

    /** A road's turns go from this, by {@link #after}, up to its {@link #end}. */
    int first(int road) {
        return cells[starts[road] + FIRST_TURN];
    }

    int end(int road) {
        return starts[road + 1];
    }

    static int after(int turn) {
        return turn + WIDTH;
    }

    boolean leadsTo(int turn, int road, long vehicleClass) {
        return cells[turn + TO_ROAD] == road && (classSets.getLong(cells[turn + CLASSES]) & vehicleClass) != 0;
    }

    int fromIndex(int turn) {
        return cells[turn + FROM_INDEX];
    }

    int way(int turn) {
        return cells[turn + WAY];
    }

    int toLane(int turn) {
        return cells[turn + TO_LANE];
    }

    int toIndex(int turn) {
        return cells[turn + TO_INDEX];
    }

    boolean isImproper(int turn) {
        return cells[turn + IMPROPER] != 0;
    }
}
