package io.roadcast.core.input.osm;

import java.util.Comparator;

/**
 * Which state of an object this is. An editor changes or deletes an object without raising its version.
 *
 * @param version 0 if the file gives none
 */
record Revision(long version, boolean edited, boolean deleted) {

    static final Comparator<Revision> BY_AGE = Comparator.comparingLong(Revision::version)
            .thenComparing(Revision::deleted)
            .thenComparing(Revision::edited);

    boolean isNewerThan(Revision other) {
        return BY_AGE.compare(this, other) > 0;
    }
}
