package io.roadcast.core.road;

import io.roadcast.api.Point;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes roads as runs of shared points, and cuts them into segments at junctions, at signals and by length. */
public final class RoadNetworkBuilder {

    /** Long segments are cut, so that zones stay compact on roads with few junctions. */
    static final double MAX_SEGMENT_M = 250;

    /** Points closer than this are one place: a shorter piece has no usable direction. */
    private static final double SAME_PLACE_M = 1e-3;

    private record Road(int[] points, RoadAttributes attributes) {}

    private final List<Point> points = new ArrayList<>();
    private final IntArrayList mergedInto = new IntArrayList();
    private final BitSet signals = new BitSet();
    private final List<Road> roads = new ArrayList<>();

    /** Adds a point and returns its number. Roads meet where they share a number. */
    public int addPoint(Point position, boolean signal) {
        signals.set(points.size(), signal);
        mergedInto.add(points.size());
        points.add(position);
        return points.size() - 1;
    }

    /** Adds a road through the given points. Successive points at one place become one point. */
    public void addRoad(int[] pointNumbers, RoadAttributes attributes) {
        roads.add(new Road(pointNumbers.clone(), attributes));
    }

    /** Builds the network. Its numbering follows the order in which the roads were added. */
    public RoadNetwork build(@Nullable Projection projection) {
        // A merge moves a point, which may bring it onto its neighbour in a road that has been looked at.
        boolean merged = true;
        while (merged) {
            merged = false;
            for (Road road : roads) {
                merged |= mergeCoincidentPoints(road);
            }
        }
        List<Road> cleanRoads = roads.stream()
                .map(this::withoutRepeats)
                .filter(road -> road.points().length > 1)
                .toList();
        int[] uses = new int[points.size()];
        cleanRoads.forEach(road -> Arrays.stream(road.points()).forEach(point -> uses[point]++));

        Assembly assembly = new Assembly();
        for (Road road : cleanRoads) {
            int[] run = road.points();
            int start = 0;
            for (int i = 1; i < run.length; i++) {
                if (i == run.length - 1 || uses[run[i]] > 1 || signals.get(run[i])) {
                    assembly.addStretch(Arrays.copyOfRange(run, start, i + 1), road.attributes());
                    start = i;
                }
            }
        }
        return assembly.finish(projection);
    }

    private boolean mergeCoincidentPoints(Road road) {
        boolean merged = false;
        for (int i = 1; i < road.points().length; i++) {
            int kept = survivor(road.points()[i - 1]);
            int other = survivor(road.points()[i]);
            if (kept != other && points.get(kept).distanceTo(points.get(other)) < SAME_PLACE_M) {
                mergedInto.set(other, kept);
                signals.set(kept, signals.get(kept) || signals.get(other));
                merged = true;
            }
        }
        return merged;
    }

    private int survivor(int point) {
        int current = point;
        while (mergedInto.getInt(current) != current) {
            current = mergedInto.getInt(current);
        }
        return current;
    }

    private Road withoutRepeats(Road road) {
        IntArrayList kept = new IntArrayList();
        for (int point : road.points()) {
            if (kept.isEmpty() || kept.topInt() != survivor(point)) {
                kept.add(survivor(point));
            }
        }
        return new Road(kept.toIntArray(), road.attributes());
    }

    /** The network while it is put together. */
    private final class Assembly {
        private final int[] nodeOfPoint = new int[points.size()];
        private final List<Point> nodePositions = new ArrayList<>();
        private final BitSet nodeSignals = new BitSet();
        private final List<Segment> segments = new ArrayList<>();
        private final List<Link> links = new ArrayList<>();

        Assembly() {
            Arrays.fill(nodeOfPoint, -1);
        }

        void addStretch(int[] run, RoadAttributes road) {
            List<Point> shape = Arrays.stream(run).mapToObj(points::get).toList();
            Polyline whole = new Polyline(shape);
            int parts = (int) Math.ceil(whole.lengthM() / MAX_SEGMENT_M);
            int fromNode = nodeFor(run[0]);
            List<Point> part = new ArrayList<>(List.of(shape.get(0)));
            int next = 1;
            for (int cut = 1; cut < parts; cut++) {
                double cutM = whole.lengthM() * cut / parts;
                while (whole.alongM(next) < cutM - SAME_PLACE_M) {
                    part.add(shape.get(next++));
                }
                Point end = whole.alongM(next) < cutM + SAME_PLACE_M ? shape.get(next++) : whole.pointAt(cutM, 0);
                part.add(end);
                int cutNode = addNode(end, false);
                addSegment(fromNode, cutNode, part, road);
                fromNode = cutNode;
                part = new ArrayList<>(List.of(end));
            }
            part.addAll(shape.subList(next, shape.size()));
            addSegment(fromNode, nodeFor(run[run.length - 1]), part, road);
        }

        private int nodeFor(int point) {
            if (nodeOfPoint[point] < 0) {
                nodeOfPoint[point] = addNode(points.get(point), signals.get(point));
            }
            return nodeOfPoint[point];
        }

        private int addNode(Point position, boolean signal) {
            nodeSignals.set(nodePositions.size(), signal);
            nodePositions.add(position);
            return nodePositions.size() - 1;
        }

        private void addSegment(int fromNode, int toNode, List<Point> shape, RoadAttributes road) {
            Segment segment = new Segment(segments.size(), fromNode, toNode, new Polyline(shape), road);
            segments.add(segment);
            if (road.lanesForward() > 0) {
                links.add(new Link(links.size(), segment, fromNode, toNode, segment.centreLine(), road.lanesForward()));
            }
            if (road.lanesBackward() > 0) {
                List<Point> reversed = new ArrayList<>(shape);
                Collections.reverse(reversed);
                links.add(new Link(
                        links.size(), segment, toNode, fromNode, new Polyline(reversed), road.lanesBackward()));
            }
        }

        RoadNetwork finish(@Nullable Projection projection) {
            int count = nodePositions.size();
            int[] arms = new int[count];
            for (Segment segment : segments) {
                arms[segment.fromNode()]++;
                arms[segment.toNode()]++;
            }
            List<List<Link>> incoming = new ArrayList<>();
            List<List<Link>> outgoing = new ArrayList<>();
            for (int node = 0; node < count; node++) {
                incoming.add(new ArrayList<>());
                outgoing.add(new ArrayList<>());
            }
            for (Link link : links) {
                incoming.get(link.toNode()).add(link);
                outgoing.get(link.fromNode()).add(link);
            }
            List<Node> nodes = new ArrayList<>();
            for (int node = 0; node < count; node++) {
                nodes.add(new Node(
                        nodePositions.get(node),
                        nodeSignals.get(node),
                        arms[node],
                        List.copyOf(incoming.get(node)),
                        List.copyOf(outgoing.get(node))));
            }
            return new RoadNetwork(nodes, segments, links, projection);
        }
    }
}
