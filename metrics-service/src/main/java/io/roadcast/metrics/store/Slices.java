package io.roadcast.metrics.store;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;

/** Reads many rows a slice at a time, so that a slow reader holds neither a connection nor all the rows. */
final class Slices<T> implements Iterator<T> {

    static final int ROWS = 5000;

    private final Function<T, List<T>> sliceAfter;
    private List<T> slice;
    private int next;

    /** Every slice but the last has {@link #ROWS} rows. */
    Slices(List<T> first, Function<T, List<T>> sliceAfter) {
        this.slice = first;
        this.sliceAfter = sliceAfter;
    }

    /** Writes in slices too: preparing one huge batch would leave its transaction idle for too long. */
    static void insert(JdbcTemplate batches, String statement, int rows, IntFunction<Object[]> rowAt) {
        for (int first = 0; first < rows; first += ROWS) {
            batches.batchUpdate(
                    statement,
                    IntStream.range(first, Math.min(rows, first + ROWS))
                            .mapToObj(rowAt)
                            .toList());
        }
    }

    @Override
    public boolean hasNext() {
        if (next == ROWS) {
            slice = sliceAfter.apply(slice.get(ROWS - 1));
            next = 0;
        }
        return next < slice.size();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return slice.get(next++);
    }
}
