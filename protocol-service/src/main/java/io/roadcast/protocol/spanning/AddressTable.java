package io.roadcast.protocol.spanning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value for each of some addresses, in their order. A map of boxed keys is several times slower to read and copy. */
final class AddressTable<V> {

    private final List<V> values = new ArrayList<>();
    private long[] addresses = new long[16];

    @Nullable
    V get(long address) {
        int index = indexOf(address);
        return index < 0 ? null : values.get(index);
    }

    void put(long address, V value) {
        int index = indexOf(address);
        if (index >= 0) {
            values.set(index, value);
            return;
        }
        int gap = -index - 1;
        if (values.size() == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * addresses.length);
        }
        System.arraycopy(addresses, gap, addresses, gap + 1, values.size() - gap);
        addresses[gap] = address;
        values.add(gap, value);
    }

    void remove(long address) {
        int index = indexOf(address);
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

    /** Only to be read. */
    List<V> values() {
        return values;
    }

    private void removeAt(int index) {
        values.remove(index);
        System.arraycopy(addresses, index + 1, addresses, index, values.size() - index);
    }

    private int indexOf(long address) {
        return Arrays.binarySearch(addresses, 0, values.size(), address);
    }
}
