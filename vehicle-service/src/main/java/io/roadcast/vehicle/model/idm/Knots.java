package io.roadcast.vehicle.model.idm;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Which ways of each group, such as a {@linkplain LaneTable knot}, are in use. Mostly it is none but a driver's own, whose conflicts then need no look. */
final class Knots {

    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final Int2IntOpenHashMap onlyWays = new Int2IntOpenHashMap(16, 0.4f);

    Knots() {
        onlyWays.defaultReturnValue(NONE);
    }

    void clear() {
        onlyWays.clear();
    }

    void use(int group, int way) {
        int before = onlyWays.put(group, way);
        if (before != NONE && before != way) {
            onlyWays.put(group, SEVERAL);
        }
    }

    boolean hasOtherThan(int group, int way) {
        int only = onlyWays.get(group);
        return only != NONE && only != way;
    }
}
