package io.roadcast.protocol.spanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value for each of some ids, in their order. A map of boxed keys is several times slower to read and copy. */
final class IdTable<V> {

    private final List<V> values = new ArrayList<>();
    private long[] ids = new long[16];

    @Nullable
    V get(long id) {
        int index = indexOf(id);
        return index < 0 ? null : values.get(index);
    }

    void put(long id, V value) {
        int index = indexOf(id);
        if (index >= 0) {
            values.set(index, value);
            return;
        }
        int gap = -index - 1;
        if (values.size() == ids.length) {
            ids = Arrays.copyOf(ids, 2 * ids.length);
        }
        System.arraycopy(ids, gap, ids, gap + 1, values.size() - gap);
        ids[gap] = id;
        values.add(gap, value);
    }

    void remove(long id) {
        int index = indexOf(id);
        if (index >= 0) {
            removeAt(index);
        }
    }

    void removeIf(Predicate<V> test) {
        for (int index = values.size() - 1; index >= 0; index--) {
            if (test.test(values.get(index))) {
                removeAt(index);
            }
        }
    }

    int size() {
        return values.size();
    }

    /** Only to be read. */
    List<V> values() {
        return values;
    }

    private void removeAt(int index) {
        values.remove(index);
        System.arraycopy(ids, index + 1, ids, index, values.size() - index);
    }

    private int indexOf(long id) {
        return Arrays.binarySearch(ids, 0, values.size(), id);
    }
}
