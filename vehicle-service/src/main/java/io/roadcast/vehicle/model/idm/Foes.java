package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Conflict;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** The ids of the ways that conflict with each way. Most are empty, so a {@link Conflict} is fetched only for the rest. */
final class Foes {

    private final List<Lane> lanes;

    /** A lane's entries go from its number here up to the next lane's. */
    private final int[] firstEntries;

    /** Twice the id, and 1 more for a fork. */
    private final int[] entries;

    private final int[] fromIds;

    Foes(LaneGraph graph) {
        lanes = graph.lanes();
        firstEntries = new int[lanes.size() + 1];
        fromIds = new int[lanes.size()];
        IntArrayList all = new IntArrayList();
        for (Lane lane : lanes) {
            for (Conflict conflict : lane.conflicts()) {
                all.add(2 * conflict.foe().id() + (conflict.kind() == Conflict.Kind.FORK ? 1 : 0));
            }
            firstEntries[lane.id() + 1] = all.size();
            fromIds[lane.id()] = lane.isWay() ? lane.from().id() : -1;
        }
        entries = all.toIntArray();
    }

    int first(int wayId) {
        return firstEntries[wayId];
    }

    int end(int wayId) {
        return firstEntries[wayId + 1];
    }

    int id(int entry) {
        return entries[entry] >>> 1;
    }

    boolean isFork(int entry) {
        return (entries[entry] & 1) != 0;
    }

    Conflict conflict(int wayId, int entry) {
        return lanes.get(wayId).conflicts()[entry - first(wayId)];
    }

    /** The id of the lane that a way of a course leaves. */
    int fromId(Course course, int index) {
        return index > 0 ? course.id(index - 1) : fromIds[course.id(0)];
    }
}
