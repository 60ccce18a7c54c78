package io.roadcast.core.lane;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/** Finds the quickest routes on empty roads, by Dijkstra's algorithm. */
public final class Router {

    /** Keeps a route from taking a junction to save a few metres. */
    private static final double JUNCTION_S = 1.5;

    private record Reached(Road road, double timeS) {}

    private static final Comparator<Reached> SOONEST = Comparator.comparingDouble(Reached::timeS)
            .thenComparingInt(reached -> reached.road().id());

    private Router() {}

    /** The ids of all roads on a route through the given ones, or empty if the class cannot drive one. */
    public static Optional<int[]> through(LaneGraph graph, int[] roads, long vehicleClass) {
        if (!graph.roads().get(roads[0]).admits(vehicleClass)) {
            return Optional.empty();
        }
        IntArrayList route = IntArrayList.of(roads[0]);
        for (int next = 1; next < roads.length; next++) {
            Road from = graph.roads().get(roads[next - 1]);
            Road to = graph.roads().get(roads[next]);
            if (from.leadsTo(to, vehicleClass)) {
                route.add(to.id());
            } else if (from.id() != to.id() && !extend(route, from, to, vehicleClass)) {
                return Optional.empty();
            }
        }
        return Optional.of(route.toIntArray());
    }

    private static boolean extend(IntArrayList route, Road from, Road to, long vehicleClass) {
        Int2DoubleMap bestS = new Int2DoubleOpenHashMap();
        Int2IntMap previous = new Int2IntOpenHashMap();
        PriorityQueue<Reached> open = new PriorityQueue<>(SOONEST);
        open.add(new Reached(from, 0));
        bestS.put(from.id(), 0);
        while (!open.isEmpty()) {
            Reached here = open.remove();
            if (here.road().id() == to.id()) {
                int end = route.size();
                for (int road = to.id(); road != from.id(); road = previous.get(road)) {
                    route.add(end, road);
                }
                return true;
            }
            for (Road next : here.road().next()) {
                double timeS = here.timeS()
                        + JUNCTION_S
                        + next.lengthM() / next.lanes().get(0).limitMps();
                if (timeS < bestS.getOrDefault(next.id(), Double.POSITIVE_INFINITY)
                        && here.road().leadsTo(next, vehicleClass)) {
                    bestS.put(next.id(), timeS);
                    previous.put(next.id(), here.road().id());
                    open.add(new Reached(next, timeS));
                }
            }
        }
        return false;
    }
}
