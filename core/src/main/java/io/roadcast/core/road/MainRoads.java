package io.roadcast.core.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a network's main roads: unbroken runs of important links, each the continuation of the one before. */
public final class MainRoads {

    private MainRoads() {}

    /** The main roads, longest first. Ramps are left out, and a dual carriageway is two roads. */
    public static List<MainRoad> find(RoadNetwork network, RoadClass leastClass, double leastLengthM) {
        Predicate<Link> important = link ->
                link.road().roadClass().isAtLeast(leastClass) && !link.road().ramp();
        List<List<Link>> runs = runs(network, important);
        runs.removeIf(run -> lengthM(run) < leastLengthM);
        runs.sort(Comparator.comparingDouble(run -> -lengthM(run)));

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

    public static double lengthM(List<Link> run) {
        return run.stream().mapToDouble(Link::lengthM).reduce(0, Double::sum);
    }

    private static MainRoad describe(List<List<Link>> directions) {
        List<Link> longest = directions.get(0);
        return new MainRoad(longest.get(longest.size() / 2).road().name(), lengthM(longest), List.copyOf(directions));
    }

    private static List<List<Link>> runs(RoadNetwork network, Predicate<Link> important) {
        List<Link> links = network.links().stream().filter(important).toList();
        BitSet hasPredecessor = new BitSet();
        links.forEach(link -> successor(network, link, important).ifPresent(next -> hasPredecessor.set(next.id())));

        // Runs with a beginning come first. What is left after them are ring roads, which start anywhere.
        List<Link> starts = new ArrayList<>(links);
        starts.sort(Comparator.comparing(link -> hasPredecessor.get(link.id())));
        List<List<Link>> runs = new ArrayList<>();
        BitSet used = new BitSet();
        for (Link start : starts) {
            List<Link> run = new ArrayList<>();
            Optional<Link> next = Optional.of(start);
            while (next.isPresent() && !used.get(next.get().id())) {
                used.set(next.get().id());
                run.add(next.get());
                next = successor(network, next.get(), important);
            }
            if (!run.isEmpty()) {
                runs.add(List.copyOf(run));
            }
        }
        return runs;
    }

    /** Where two roads merge, only the one that the far side also takes for its own goes on. */
    private static Optional<Link> successor(RoadNetwork network, Link link, Predicate<Link> important) {
        return Continuations.after(network, link)
                .filter(important)
                .filter(next -> Continuations.before(network, next)
                        .filter(previous -> previous.id() == link.id())
                        .isPresent());
    }
}
