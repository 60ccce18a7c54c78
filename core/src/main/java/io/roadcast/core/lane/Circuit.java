package io.roadcast.core.lane;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the roads on which a vehicle can go on for ever, by Kosaraju's algorithm. */
public final class Circuit {

    private Circuit() {}

    /** The ids of the longest set of roads in which each can be reached from every other. Empty if there is no loop. */
    public static BitSet longest(LaneGraph graph, long vehicleClass) {
        List<IntArrayList> after = new ArrayList<>();
        List<IntArrayList> before = new ArrayList<>();
        for (int road = 0; road < graph.roads().size(); road++) {
            after.add(new IntArrayList(2));
            before.add(new IntArrayList(2));
        }
        for (Road road : graph.roads()) {
            for (Road next : road.next()) {
                if (road.leadsTo(next, vehicleClass)) {
                    after.get(road.id()).add(next.id());
                    before.get(next.id()).add(road.id());
                }
            }
        }
        IntArrayList finished = new IntArrayList();
        BitSet seen = new BitSet();
        for (int road = 0; road < after.size(); road++) {
            walk(road, after, seen, finished);
        }
        seen.clear();
        BitSet longest = new BitSet();
        double longestM = 0;
        while (!finished.isEmpty()) {
            int first = finished.popInt();
            IntArrayList component = new IntArrayList();
            walk(first, before, seen, component);
            double lengthM = component
                    .intStream()
                    .mapToDouble(road -> graph.roads().get(road).lengthM())
                    .reduce(0, Double::sum);
            if (lengthM > longestM && (component.size() > 1 || after.get(first).contains(first))) {
                longestM = lengthM;
                longest.clear();
                component.forEach(longest::set);
            }
        }
        return longest;
    }

    /** Depth first and without recursion, since a city's paths are deeper than the stack. */
    private static void walk(int start, List<IntArrayList> edges, BitSet seen, IntArrayList finished) {
        if (seen.get(start)) {
            return;
        }
        seen.set(start);
        IntArrayList path = IntArrayList.of(start);
        while (!path.isEmpty()) {
            int unseen = edges.get(path.topInt())
                    .intStream()
                    .filter(road -> !seen.get(road))
                    .findFirst()
                    .orElse(-1);
            if (unseen < 0) {
                finished.add(path.popInt());
            } else {
                seen.set(unseen);
                path.add(unseen);
            }
        }
    }
}
