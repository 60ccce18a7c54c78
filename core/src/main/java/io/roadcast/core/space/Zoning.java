package io.roadcast.core.space;

import io.roadcast.api.Point;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadSpots;
import io.roadcast.core.road.Segment;
import io.roadcast.core.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/**
 * Divides a run into zones of about equal traffic. A vehicle on a road belongs to the zone of its segment, and a
 * recorded vehicle, which may be anywhere, to the zone of the tile it is in.
 */
public final class Zoning {

    /** No fed vehicle is farther from a road. */
    public static final double OFF_ROAD_M = RoadSpots.MAX_OFF_ROAD_M + 1;

    private static final int MAX_TRACE_SAMPLES = 100_000;

    private final Tiling tiling;
    private final int[] zoneOfSegment;
    private final List<Envelope> bounds = new ArrayList<>();
    private final List<List<Integer>> neighbours;

    /** A rectangle in which there may be radios, and the point whose zone they belong to. */
    public record Site(Point anchor, Envelope box) {}

    public Zoning(RoadNetwork network, List<Track> tracks, int count, double influenceM) {
        this(network, tracks, List.of(), false, count, influenceM);
    }

    /**
     * @param sites where radios may be, apart from the links and the tracks
     * @param fed whether there may also be vehicles anywhere near a road, which belong to the zone of their tile
     * @param tracks the recorded vehicles, if any; they then decide where the load is
     * @param influenceM the farthest that a frame is felt, movement during the step included
     */
    public Zoning(
            RoadNetwork network, List<Track> tracks, List<Site> sites, boolean fed, int count, double influenceM) {
        tiling = new Tiling(tracks.isEmpty() ? laneLoads(network) : trackLoads(tracks), extent(network, tracks), count);
        zoneOfSegment = network.segments().stream()
                .map(Zoning::middle)
                .mapToInt(middle -> tiling.tileAt(middle.xM(), middle.yM()))
                .toArray();
        ConnectedZones.connect(network, zoneOfSegment, count);

        for (int zone = 0; zone < count; zone++) {
            bounds.add(
                    tracks.isEmpty() && !fed
                            ? new Envelope()
                            : tiling.tile(zone).copy());
            bounds.get(zone).expandBy(fed ? OFF_ROAD_M : 0);
        }
        for (Link link : network.links()) {
            Envelope lanes = link.line().bounds();
            lanes.expandBy(link.kerbOffsetM());
            bounds.get(zoneOf(link)).expandToInclude(lanes);
        }
        sites.forEach(site ->
                bounds.get(zoneAt(site.anchor().xM(), site.anchor().yM())).expandToInclude(site.box()));
        neighbours = neighboursWithin(influenceM);
    }

    /** For each zone, the others that come within a distance of it, in rising order. */
    public List<List<Integer>> neighboursWithin(double distanceM) {
        return IntStream.range(0, count())
                .mapToObj(own -> IntStream.range(0, count())
                        .filter(other -> other != own && gapM(bounds.get(own), bounds.get(other)) <= distanceM)
                        .boxed()
                        .toList())
                .toList();
    }

    /** The rectangle around all roads and tracks. */
    public static Envelope extent(RoadNetwork network, List<Track> tracks) {
        Envelope extent = network.bounds();
        tracks.forEach(track -> extent.expandToInclude(track.bounds()));
        return extent;
    }

    public int count() {
        return bounds.size();
    }

    public int zoneOf(Link link) {
        return zoneOfSegment[link.segment().id()];
    }

    public int zoneAt(double xM, double yM) {
        return tiling.tileAt(xM, yM);
    }

    /** The other zones that this one can affect in a step, in rising order. The relation is symmetric. */
    public List<Integer> neighbours(int zone) {
        return neighbours.get(zone);
    }

    /** Whether a vehicle of the zone can start a step within some distance of a point. */
    public boolean isNear(int zone, double xM, double yM, double distanceM) {
        Envelope box = bounds.get(zone);
        return !box.isNull()
                && xM >= box.getMinX() - distanceM
                && xM <= box.getMaxX() + distanceM
                && yM >= box.getMinY() - distanceM
                && yM <= box.getMaxY() + distanceM;
    }

    /** The gap along the axis on which it is widest, which is never more than the true distance. */
    private static double gapM(Envelope first, Envelope second) {
        if (first.isNull() || second.isNull()) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(
                Math.max(first.getMinX() - second.getMaxX(), second.getMinX() - first.getMaxX()),
                Math.max(first.getMinY() - second.getMaxY(), second.getMinY() - first.getMaxY()));
    }

    private static Point middle(Segment segment) {
        return segment.centreLine().pointAt(segment.centreLine().lengthM() / 2, 0);
    }

    private static List<Tiling.Load> laneLoads(RoadNetwork network) {
        List<Tiling.Load> loads = new ArrayList<>();
        for (Link link : network.links()) {
            Point middle = middle(link.segment());
            loads.add(new Tiling.Load(middle.xM(), middle.yM(), link.lengthM() * link.lanes()));
        }
        return loads;
    }

    private static List<Tiling.Load> trackLoads(List<Track> tracks) {
        long stride = tracks.stream().mapToLong(Track::rowCount).sum() / MAX_TRACE_SAMPLES + 1;
        List<Tiling.Load> loads = new ArrayList<>();
        long seen = 0;
        for (Track track : tracks) {
            for (int row = 0; row < track.rowCount(); row++) {
                if (seen++ % stride == 0) {
                    loads.add(new Tiling.Load(track.xM(row), track.yM(row), 1));
                }
            }
        }
        return loads;
    }
}
