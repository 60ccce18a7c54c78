package io.roadcast.core.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds a network's main roads: unbroken runs of important links, each the continuation of the one before. */
public final class MainRoads {

    private MainRoads() {}

    /** The main roads, longest first. Ramps are left out, and a dual carriageway is two roads. */
    public static List<MainRoad> find(RoadNetwork network, RoadClass leastClass, double leastLengthM) {
        Predicate<Link> important = link ->
                link.road().roadClass().isAtLeast(leastClass) && !link.road().ramp();
        List<List<Link>> runs = Runs.of(network, important);
        runs.removeIf(run -> Runs.lengthM(run) < leastLengthM);
        runs.sort(Comparator.comparingDouble(run -> -Runs.lengthM(run)));

        List<List<List<Link>>> roads = new ArrayList<>();
        int[] roadOfSegment = new int[network.segments().size()];
        Arrays.fill(roadOfSegment, -1);
        for (List<Link> run : runs) {
            int road = roadOfSegment[run.get(run.size() / 2).segment().id()];
            if (road < 0) {
                road = roads.size();
                roads.add(new ArrayList<>());
            }
            roads.get(road).add(run);
            for (Link link : run) {
                roadOfSegment[link.segment().id()] = road;
            }
        }
        return roads.stream().map(MainRoads::describe).toList();
    }

    private static MainRoad describe(List<List<Link>> directions) {
        List<Link> longest = directions.get(0);
        Map<String, Double> metresByName = new TreeMap<>();
        longest.forEach(link -> metresByName.merge(link.road().name(), link.lengthM(), Double::sum));
        metresByName.remove("");
        String name = metresByName.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        return new MainRoad(name, Runs.lengthM(longest), List.copyOf(directions));
    }
}
