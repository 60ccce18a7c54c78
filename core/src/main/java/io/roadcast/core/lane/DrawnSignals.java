package io.roadcast.core.lane;

import io.roadcast.api.Headings;
import io.roadcast.core.lane.SignalPlan.Light;
import io.roadcast.core.lane.SignalPlan.Phase;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Node;
import io.roadcast.core.road.RoadNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes fixed-time plans for a map that says only where its signals are. */
final class DrawnSignals {

    /** A signal this near to a junction belongs to it, and signalled junctions this near to each other are one. */
    private static final double TOGETHER_M = 35;

    /** A junction with no signal that is this near to a signalled one is part of it. */
    private static final double WITHIN_M = 20;

    /** Approaches whose axes differ by less have green together. */
    private static final double SAME_AXIS_DEG = 40;

    private static final long LEAST_YELLOW_US = 3_000_000;
    private static final long LEAST_GREEN_US = 6_000_000;
    private static final long ALL_RED_US = 2_000_000;

    /** The yellow lasts until a driver who could not stop at this rate has passed. */
    private static final double YELLOW_BRAKING_MPS2 = 2.5;

    /** The share of the cycle that pedestrians get where no road crosses. */
    private static final double PEDESTRIAN_SHARE = 0.2;

    private final RoadNetwork network;
    private final long cycleUs;
    private final BitSet taken = new BitSet();
    private final @Nullable SignalHead[] heads;

    /** They belong to the map, so they do not depend on the seed. */
    private final RandomStream offsets = new RandomStream(0, "signal offset");

    DrawnSignals(RoadNetwork network, long cycleUs) {
        this.network = network;
        this.cycleUs = cycleUs;
        heads = new SignalHead[network.links().size()];
        BitSet signalled = new BitSet();
        for (int node = 0; node < network.nodes().size(); node++) {
            if (network.nodes().get(node).signal()) {
                signalled.set(junctionServedBy(node));
            }
        }
        for (int node = signalled.nextSetBit(0); node >= 0; node = signalled.nextSetBit(node)) {
            plan(takeCluster(node, signalled));
        }
    }

    /** The head at the end of a link, if there is one. */
    @Nullable
    SignalHead headFor(Link link) {
        return heads[link.id()];
    }

    /** Mappers put a signal on its junction, or at the stop line before it. */
    private int junctionServedBy(int signal) {
        Node node = network.nodes().get(signal);
        return node.isJunction()
                ? signal
                : linksAt(signal)
                        .filter(link -> link.lengthM() < TOGETHER_M
                                && network.nodes().get(otherEnd(link, signal)).isJunction())
                        .min(Comparator.comparingDouble(Link::lengthM))
                        .map(link -> otherEnd(link, signal))
                        .orElse(signal);
    }

    private List<Integer> takeCluster(int first, BitSet signalled) {
        List<Integer> cluster = new ArrayList<>(List.of(first));
        signalled.clear(first);
        taken.set(first);
        for (int next = 0; next < cluster.size(); next++) {
            int node = cluster.get(next);
            for (Link link : linksAt(node).toList()) {
                int other = otherEnd(link, node);
                boolean joins = signalled.get(other)
                        ? link.lengthM() < TOGETHER_M
                        : link.lengthM() < WITHIN_M
                                && network.nodes().get(other).isJunction()
                                && !taken.get(other);
                if (joins) {
                    signalled.clear(other);
                    taken.set(other);
                    cluster.add(other);
                }
            }
        }
        return cluster;
    }

    private Stream<Link> linksAt(int node) {
        Node at = network.nodes().get(node);
        return Stream.concat(at.outgoing().stream(), at.incoming().stream());
    }

    private static int otherEnd(Link link, int node) {
        return link.fromNode() == node ? link.toNode() : link.fromNode();
    }

    private void plan(List<Integer> cluster) {
        List<List<Link>> groups = new ArrayList<>();
        cluster.stream()
                .flatMap(node -> network.nodes().get(node).incoming().stream())
                .filter(link -> !cluster.contains(link.fromNode()) || link.lengthM() >= 2 * TOGETHER_M)
                .forEach(link -> groups.stream()
                        .filter(group -> sameAxis(group.get(0), link))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(link), () -> groups.add(new ArrayList<>(List.of(link)))));
        if (groups.isEmpty()) {
            return;
        }
        SignalPlan plan = new SignalPlan(
                (long) (offsets.uniform(cluster.get(0), 0) * cycleUs), phases(groups, cluster.size() > 1));
        for (int group = 0; group < groups.size(); group++) {
            SignalHead head = new SignalHead(plan, group);
            groups.get(group).forEach(link -> heads[link.id()] = head);
        }
    }

    private static boolean sameAxis(Link one, Link other) {
        double angleDeg = Headings.angleBetween(one.endHeadingDeg(), other.endHeadingDeg());
        return Math.min(angleDeg, 180 - angleDeg) < SAME_AXIS_DEG;
    }

    /** Each group's share of the green grows with the root of its widest approach's lanes. */
    private List<Phase> phases(List<List<Link>> groups, boolean wide) {
        double[] weights = groups.stream()
                .mapToDouble(
                        group -> Math.sqrt(group.stream().mapToInt(Link::lanes).reduce(1, Math::max)))
                .toArray();
        double totalWeight = Arrays.stream(weights).reduce(0, Double::sum);
        long allRedUs = groups.size() == 1 ? (long) (PEDESTRIAN_SHARE * cycleUs) : (wide ? 2 : 1) * ALL_RED_US;
        List<Phase> phases = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            double fastestMps = groups.get(group).stream()
                    .mapToDouble(link -> link.road().speedLimitMps())
                    .reduce(0, Math::max);
            long yellowUs = Math.max(LEAST_YELLOW_US, (long) (1e6 * fastestMps / (2 * YELLOW_BRAKING_MPS2)));
            long greenUs = (long) (cycleUs * weights[group] / totalWeight) - yellowUs - allRedUs;
            phases.add(phase(Math.max(LEAST_GREEN_US, greenUs), groups.size(), group, Light.GREEN));
            phases.add(phase(yellowUs, groups.size(), group, Light.YELLOW));
            phases.add(phase(allRedUs, groups.size(), group, Light.RED));
        }
        return phases;
    }

    private static Phase phase(long durationUs, int heads, int lit, Light light) {
        return new Phase(
                durationUs,
                IntStream.range(0, heads)
                        .mapToObj(head -> head == lit ? light : Light.RED)
                        .toList());
    }
}
