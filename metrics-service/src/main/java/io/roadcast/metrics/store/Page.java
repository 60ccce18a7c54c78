package io.roadcast.metrics.store;

import io.roadcast.core.BadInputException;
import java.util.List;
import java.util.function.Function;

/** Part of a list. Pages count from 0, and {@code total} is the length of the whole list. */
public record Page<T>(List<T> items, int page, int size, long total) {

    /** Which part is wanted. */
    public record Request(int page, int size) {

        private static final int MAX_SIZE = 10_000;

        public Request {
            if (page < 0) {
                throw new BadInputException("page: expected 0 or more, found " + page);
            }
            if (size < 1 || size > MAX_SIZE) {
                throw new BadInputException("size: expected 1 to " + MAX_SIZE + ", found " + size);
            }
        }

        long offset() {
            return (long) page * size;
        }

        <T> Page<T> of(List<T> items, long total) {
            return new Page<>(items, page, size, total);
        }
    }

    public <U> Page<U> map(Function<T, U> change) {
        return new Page<>(items.stream().map(change).toList(), page, size, total);
    }
}
