package io.roadcast.core.input.trace;

import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.RowLayout;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongConsumer;

/** Sorts any number of rows by vehicle, time and place in the file: in runs that fit the heap, which it then merges. */
final class RowSorter implements AutoCloseable {

    /** Takes a row, which it may change but not keep. */
    interface Visitor {
        void visit(int vehicle, int line, Row row);
    }

    private static final long MAX_ROWS = 500_000_000;

    private final RowLayout layout;
    private final Problems problems;
    private final int runWords;

    /** A word for the vehicle and the line, and then the row. */
    private final int width;

    private final LongArrayList unsorted = new LongArrayList();
    private final LongConsumer toUnsorted = unsorted::add;
    private final Spool spool;
    private final IntArrayList runSizes = new IntArrayList();
    private final List<LongBuffer> runs = new ArrayList<>();
    private long rowCount;

    RowSorter(RowLayout layout, Spool.Room room, Problems problems) {
        this.layout = layout;
        this.problems = problems;
        runWords = room.heapWords();
        width = 1 + layout.words();
        spool = new Spool(room, problems);
    }

    long rowCount() {
        return rowCount;
    }

    void add(int vehicle, int line, Row row) {
        if (++rowCount > MAX_ROWS) {
            throw problems.at(line, "more rows than the limit of " + MAX_ROWS);
        }
        if (unsorted.size() + width > runWords) {
            endRun();
        }
        unsorted.add((long) vehicle << Integer.SIZE | line);
        layout.write(row, toUnsorted);
    }

    /** Visits all rows in order, as often as asked. None may be added after this. */
    void forEach(Visitor visitor) {
        if (runs.isEmpty()) {
            endRun();
            unsorted.trim();
            long start = 0;
            for (int size : runSizes) {
                runs.add(spool.slice(start, size));
                start += size;
            }
        }
        PriorityQueue<Cursor> waiting = new PriorityQueue<>();
        for (int run = 0; run < runs.size(); run++) {
            Cursor cursor = new Cursor(run);
            if (cursor.next()) {
                waiting.add(cursor);
            }
        }
        Row row = new Row();
        while (!waiting.isEmpty()) {
            Cursor first = waiting.remove();
            Cursor second = waiting.peek();
            boolean more;
            do {
                layout.read(first.words, first.start + 1, row);
                visitor.visit(first.vehicle, (int) first.words.get(first.start), row);
                more = first.next();
            } while (more && (second == null || first.compareTo(second) < 0));
            if (more) {
                waiting.add(first);
            }
        }
    }

    @Override
    public void close() {
        spool.discard();
    }

    private void endRun() {
        if (unsorted.isEmpty()) {
            return;
        }
        long[] words = unsorted.elements();
        // The vehicle is in the upper half, and where its row starts in the lower.
        long[] order = new long[unsorted.size() / width];
        Arrays.setAll(order, row -> words[row * width] >>> Integer.SIZE << Integer.SIZE | (long) row * width);
        Arrays.sort(order);
        LongArrays.stableSort(order, (first, second) -> {
            int byVehicle = Long.compare(first >>> Integer.SIZE, second >>> Integer.SIZE);
            return byVehicle != 0 ? byVehicle : Long.compare(words[(int) first + 1], words[(int) second + 1]);
        });
        for (long key : order) {
            for (int word = 0; word < width; word++) {
                spool.accept(words[(int) key + word]);
            }
        }
        runSizes.add(unsorted.size());
        unsorted.clear();
    }

    private final class Cursor implements Comparable<Cursor> {
        private final int run;
        private final LongBuffer words;
        private int start = -width;
        private int vehicle;
        private long timeUs;

        Cursor(int run) {
            this.run = run;
            words = runs.get(run);
        }

        boolean next() {
            start += width;
            if (start == words.capacity()) {
                return false;
            }
            vehicle = (int) (words.get(start) >>> Integer.SIZE);
            timeUs = words.get(start + 1);
            return true;
        }

        @Override
        public int compareTo(Cursor other) {
            if (vehicle != other.vehicle) {
                return Integer.compare(vehicle, other.vehicle);
            }
            return timeUs != other.timeUs ? Long.compare(timeUs, other.timeUs) : Integer.compare(run, other.run);
        }
    }
}
