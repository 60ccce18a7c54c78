package io.roadcast.core.building;

import java.util.function.Consumer;

/** A list of numbers for each cell of a grid, all in one array. */
final class CellLists {

    interface Sink {
        void add(int cell, int item);
    }

    private final int[] starts;
    private final int[] items;

    /** Runs the source twice: to count, and to fill. */
    CellLists(int cellCount, Consumer<Sink> source) {
        int[] bounds = new int[cellCount + 1];
        source.accept((cell, item) -> bounds[cell]++);
        for (int cell = 0; cell < cellCount; cell++) {
            bounds[cell + 1] += bounds[cell];
        }
        int[] filled = new int[bounds[cellCount]];
        source.accept((cell, item) -> filled[--bounds[cell]] = item);
        starts = bounds;
        items = filled;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return starts[cell + 1];
    }

    int item(int index) {
        return items[index];
    }
}
