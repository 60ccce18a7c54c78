package io.roadcast.core.road;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Strings links into runs: one direction of one road, from where it begins to where it ends or merges. */
public final class Runs {

    private Runs() {}

    public static double lengthM(List<Link> run) {
        return run.stream().mapToDouble(Link::lengthM).reduce(0, Double::sum);
    }

    /** Each included link is in exactly one of the runs. */
    public static List<List<Link>> of(RoadNetwork network, Predicate<Link> included) {
        List<Link> links = network.links().stream().filter(included).toList();
        BitSet hasPredecessor = new BitSet();
        links.forEach(link -> successor(network, link, included).ifPresent(next -> hasPredecessor.set(next.id())));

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
                next = successor(network, next.get(), included);
            }
            if (!run.isEmpty()) {
                runs.add(List.copyOf(run));
            }
        }
        return runs;
    }

    /** Where two roads merge, only the one that the far side also takes for its own goes on. */
    private static Optional<Link> successor(RoadNetwork network, Link link, Predicate<Link> included) {
        return Continuations.after(network, link)
                .filter(included)
                .filter(next -> Continuations.before(network, next)
                        .filter(previous -> previous.id() == link.id())
                        .isPresent());
    }
}
