package io.roadcast.core.input.osm;

import io.roadcast.api.Point;
import io.roadcast.core.road.Projection;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadNetworkBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Lays ways over their nodes, and makes a network of the parts that the file places. */
final class RoadAssembler {

    /** As far as {@link Projection} keeps lengths true. */
    private static final int MAX_RADIUS_KM = 280;

    private record Run(int[] nodes, RoadAttributes attributes) {}

    private final OsmFile file;
    private final WayNodes nodes;
    private final Doubts doubts;
    private final List<Run> runs = new ArrayList<>();
    private final Extent extent = new Extent();

    RoadAssembler(OsmFile file, WayNodes nodes, Doubts doubts) {
        this.file = file;
        this.nodes = nodes;
        this.doubts = doubts;
    }

    /** Adds each run of placed nodes on its own: a line across a gap would be a road that does not exist. */
    void add(RoadWay way, boolean conflicting) {
        int[] indices = Arrays.stream(way.nodeIds()).mapToInt(nodes::indexOf).toArray();
        boolean clipped = false;
        boolean kept = false;
        int start = 0;
        for (int end = 0; end <= indices.length; end++) {
            if (end == indices.length || nodes.location(indices[end]) == Locations.NONE) {
                clipped |= end < indices.length;
                kept |= addRun(
                        Arrays.copyOfRange(indices, start, end), way.tags().attributes());
                start = end + 1;
            }
        }
        if (!kept) {
            doubts.note(clipped || indices.length < 2 ? Doubt.NO_GEOMETRY : Doubt.NO_LENGTH, way.id());
            return;
        }
        if (clipped) {
            doubts.note(Doubt.CLIPPED, way.id());
        }
        if (conflicting || Arrays.stream(indices).anyMatch(nodes::isConflicting)) {
            doubts.note(Doubt.CONFLICT, way.id());
        }
        way.tags().doubts().forEach(doubt -> doubts.note(doubt, way.id()));
    }

    private boolean addRun(int[] run, RoadAttributes attributes) {
        if (Arrays.stream(run).allMatch(node -> nodes.location(node) == nodes.location(run[0]))) {
            return false;
        }
        Arrays.stream(run).forEach(node -> extent.include(nodes.location(node)));
        runs.add(new Run(run, attributes));
        return true;
    }

    /** The network; empty if no road has any length. */
    Optional<RoadNetwork> build(int maxRoadKm) {
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        if (extent.radiusM() > MAX_RADIUS_KM * 1000) {
            throw file.fault(
                    "its roads reach " + Math.round(extent.radiusM() / 1000) + " km from their middle, and a flat"
                            + " map is true to " + MAX_RADIUS_KM + " km; cut out the area that you need");
        }
        Projection projection = extent.projection();
        RoadNetworkBuilder builder = new RoadNetworkBuilder();
        List<Point> points = new ArrayList<>();
        int[] pointOfNode = new int[nodes.count()];
        Arrays.fill(pointOfNode, -1);
        double lengthM = 0;
        for (Run run : runs) {
            int[] road = new int[run.nodes().length];
            for (int i = 0; i < road.length; i++) {
                int node = run.nodes()[i];
                if (pointOfNode[node] < 0) {
                    Point point = Locations.project(projection, nodes.location(node));
                    pointOfNode[node] = builder.addPoint(point, nodes.isSignal(node));
                    points.add(point);
                }
                road[i] = pointOfNode[node];
                lengthM += i == 0 ? 0 : points.get(road[i - 1]).distanceTo(points.get(road[i]));
            }
            builder.addRoad(road, run.attributes());
        }
        if (lengthM > maxRoadKm * 1000.0) {
            throw file.fault(
                    "its roads are longer than the limit of " + maxRoadKm + " km; cut out the area that you need");
        }
        return Optional.of(builder.build(projection))
                .filter(network -> !network.segments().isEmpty());
    }
}
