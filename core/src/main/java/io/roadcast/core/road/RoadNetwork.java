package io.roadcast.core.road;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The roads of a run, in metres. It is immutable, and made by a {@link RoadNetworkBuilder}. */
public final class RoadNetwork {

    private final List<Node> nodes;
    private final List<Segment> segments;
    private final List<Link> links;
    private final @Nullable Projection projection;

    RoadNetwork(List<Node> nodes, List<Segment> segments, List<Link> links, @Nullable Projection projection) {
        this.nodes = List.copyOf(nodes);
        this.segments = List.copyOf(segments);
        this.links = List.copyOf(links);
        this.projection = projection;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Segment> segments() {
        return segments;
    }

    public List<Link> links() {
        return links;
    }

    /** How degrees map to this network's metres; empty for a generated network. */
    public Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }

    /** The length of all centre lines, each counted once. */
    public double roadLengthM() {
        return segments.stream().mapToDouble(s -> s.centreLine().lengthM()).reduce(0, Double::sum);
    }

    /** The length of all lanes, in both directions. */
    public double laneLengthM() {
        return links.stream().mapToDouble(l -> l.lengthM() * l.lanes()).reduce(0, Double::sum);
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        segments.forEach(segment -> bounds.expandToInclude(segment.centreLine().bounds()));
        return bounds;
    }
}
