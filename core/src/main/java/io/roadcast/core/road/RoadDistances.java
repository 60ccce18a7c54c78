package io.roadcast.core.road;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The shortest ways along centre lines from one spot, out to a limit. One-way streets count in both directions. */
public final class RoadDistances {

    private record Reached(int node, double distanceM) {}

    private final RoadSpot origin;
    private final Int2DoubleMap byNode = new Int2DoubleOpenHashMap();

    /** Distances up to the limit are exact. Longer ones may be overstated, up to infinity. */
    public RoadDistances(RoadNetwork network, RoadSpot origin, double limitM) {
        this.origin = origin;
        byNode.defaultReturnValue(Double.POSITIVE_INFINITY);
        Segment first = origin.segment();
        PriorityQueue<Reached> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reached::distanceM));
        frontier.add(new Reached(first.fromNode(), origin.alongM()));
        frontier.add(new Reached(first.toNode(), first.centreLine().lengthM() - origin.alongM()));
        while (!frontier.isEmpty()) {
            Reached reached = frontier.remove();
            if (byNode.containsKey(reached.node())) {
                continue;
            }
            byNode.put(reached.node(), reached.distanceM());
            if (reached.distanceM() <= limitM) {
                Node node = network.nodes().get(reached.node());
                node.outgoing().forEach(link -> frontier.add(beyond(reached, link, link.toNode())));
                node.incoming().forEach(link -> frontier.add(beyond(reached, link, link.fromNode())));
            }
        }
    }

    private static Reached beyond(Reached reached, Link link, int farNode) {
        return new Reached(
                farNode, reached.distanceM() + link.segment().centreLine().lengthM());
    }

    public double toNodeM(int node) {
        return byNode.get(node);
    }

    public double toM(RoadSpot spot) {
        Segment segment = spot.segment();
        double viaEndsM = Math.min(
                toNodeM(segment.fromNode()) + spot.alongM(),
                toNodeM(segment.toNode()) + segment.centreLine().lengthM() - spot.alongM());
        return segment.id() == origin.segment().id()
                ? Math.min(viaEndsM, Math.abs(spot.alongM() - origin.alongM()))
                : viaEndsM;
    }
}
