package io.roadcast.transport;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The key of an input record, written {@code run/zone}. Even a record that cannot be read says whose it is. */
record RecordKey(long run, int zone) {

    static final int ALL_ZONES = -1;

    static OptionalLong runOf(@Nullable String key) {
        if (key == null || key.indexOf('/') < 0) {
            return OptionalLong.empty();
        }
        try {
            return OptionalLong.of(Long.parseLong(key, 0, key.indexOf('/'), 10));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    @Override
    public String toString() {
        return run + "/" + (zone == ALL_ZONES ? "*" : Integer.toString(zone));
    }
}
