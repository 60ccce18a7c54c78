package io.roadcast.vehicle.model.idm;

import java.util.Arrays;

/**
 * How many ways of each group, such as a {@linkplain LaneTable knot}, are in use. Mostly it is none but a driver's own,
 * whose conflicts then need no look.
 */
final class Knots {

    private final long[] some;
    private final long[] several;

    Knots(int groups) {
        some = new long[groups / Long.SIZE + 1];
        several = new long[some.length];
    }

    void clear() {
        Arrays.fill(some, 0);
        Arrays.fill(several, 0);
    }

    /** Call it once for each way in use. */
    void use(int group) {
        several[group >>> 6] |= some[group >>> 6] & 1L << group;
        some[group >>> 6] |= 1L << group;
    }

    boolean hasAnother(int group, boolean ownInUse) {
        return ((ownInUse ? several : some)[group >>> 6] & 1L << group) != 0;
    }
}
