package io.roadcast.core.input.osm;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Joins ways end to end into closed rings, whatever their order and direction. All are arrays of locations. */
final class Rings {

    private final List<long[]> rings = new ArrayList<>();
    private final LongArrayList path = new LongArrayList();
    private final Long2IntMap indexOnPath = new Long2IntOpenHashMap();

    private Rings() {}

    /** Empty if a node is missing, or an end stays open. */
    static Optional<List<long[]>> join(List<long[]> ways) {
        Map<Long, Deque<Integer>> waysByEnd = new HashMap<>();
        for (int i = 0; i < ways.size(); i++) {
            long[] way = ways.get(i);
            if (way.length < 2 || Arrays.stream(way).anyMatch(location -> location == Locations.NONE)) {
                return Optional.empty();
            }
            waysByEnd.computeIfAbsent(way[0], end -> new ArrayDeque<>()).add(i);
            waysByEnd
                    .computeIfAbsent(way[way.length - 1], end -> new ArrayDeque<>())
                    .add(i);
        }
        Rings joined = new Rings();
        BitSet used = new BitSet();
        for (int first = 0; first < ways.size(); first = used.nextClearBit(first)) {
            long start = ways.get(first)[0];
            long end = start;
            Integer next = first;
            while (true) {
                used.set(next);
                end = joined.follow(ways.get(next), end);
                if (end == start) {
                    break;
                }
                Deque<Integer> candidates = waysByEnd.getOrDefault(end, new ArrayDeque<>());
                do {
                    next = candidates.poll();
                } while (next != null && used.get(next));
                if (next == null) {
                    return Optional.empty();
                }
            }
            joined.path.clear();
            joined.indexOnPath.remove(start);
        }
        return Optional.of(joined.rings);
    }

    /** Goes along a way from one of its ends, and returns the other. */
    private long follow(long[] way, long from) {
        boolean forward = way[0] == from;
        for (int i = 0; i < way.length; i++) {
            visit(way[forward ? i : way.length - 1 - i]);
        }
        return way[forward ? way.length - 1 : 0];
    }

    /** A place met again closes a ring, so no ring touches itself. A spike closes one of two corners, which is none. */
    private void visit(long location) {
        int known = indexOnPath.getOrDefault(location, -1);
        if (known < 0) {
            indexOnPath.put(location, path.size());
            path.add(location);
            return;
        }
        if (path.size() - known >= 3) {
            long[] ring = new long[path.size() - known + 1];
            path.getElements(known, ring, 0, ring.length - 1);
            ring[ring.length - 1] = location;
            rings.add(ring);
        }
        while (path.size() > known + 1) {
            indexOnPath.remove(path.removeLong(path.size() - 1));
        }
    }
}
