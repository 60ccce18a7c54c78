package io.roadcast.vehicle.model.idm;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** Which ways of each {@linkplain LaneTable knot} are in use. Mostly it is none but a driver's own, whose conflicts then need no look. */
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

    void use(Course course, int index) {
        int knot = course.knot(index);
        if (knot != LaneTable.NO_KNOT) {
            int before = onlyWays.put(knot, course.id(index));
            if (before != NONE && before != course.id(index)) {
                onlyWays.put(knot, SEVERAL);
            }
        }
    }

    /** False only if no way that conflicts with this part of a course is in use. */
    boolean mayHaveFoe(Course course, int index) {
        int knot = course.knot(index);
        int only = knot == LaneTable.NO_KNOT ? NONE : onlyWays.get(knot);
        return only != NONE && only != course.id(index);
    }
}
