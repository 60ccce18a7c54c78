package io.roadcast.core.road;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadMap;
import io.roadcast.api.RoadPath;
import io.roadcast.api.RoadPosition;
import io.roadcast.api.Stretch;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The map as a vehicle uses it: it matches a position and heading to a road, as a navigation system does, and so
 * serves recorded vehicles as well as simulated ones. It is safe for several threads.
 */
public final class NetworkRoadMap implements RoadMap {

    /** Allows for positioning error, and for lanes that the map does not record. */
    private static final double VERGE_M = 5;

    private static final double MAX_HEADING_ERROR_DEG = 45;
    private static final double METRES_PER_DEGREE_OF_ERROR = 0.2;
    private static final double OFF_MAP_HALF_WIDTH_M = 15;

    private record Match(Link link, double alongM, double costM) {}

    private record Asked(Pose pose, double behindM, double aheadM, RoadPath path) {}

    private volatile @Nullable Asked lastAsked;
    private final RoadNetwork network;
    private final STRtree links = new STRtree();

    private final Supplier<RoadSpots> spots;
    private volatile @Nullable Stretches stretches;

    public NetworkRoadMap(RoadNetwork network) {
        this(network, () -> new RoadSpots(network));
    }

    /** The spots are asked for only if a protocol measures along roads. */
    public NetworkRoadMap(RoadNetwork network, Supplier<RoadSpots> spots) {
        this.network = network;
        this.spots = spots;
        for (Link link : network.links()) {
            Envelope bounds = link.line().bounds();
            bounds.expandBy(halfWidthM(link));
            links.insert(bounds, link);
        }
        links.build();
    }

    @Override
    public RoadPath pathThrough(Pose pose, double behindM, double aheadM) {
        // All who hear one frame ask the same, one after another.
        Asked last = lastAsked;
        if (last == null
                || last.aheadM() != aheadM
                || last.behindM() != behindM
                || !last.pose().equals(pose)) {
            last = new Asked(pose, behindM, aheadM, findPath(pose, behindM, aheadM));
            lastAsked = last;
        }
        return last.path();
    }

    private RoadPath findPath(Pose pose, double behindM, double aheadM) {
        Match match = match(pose);
        if (match == null) {
            return corridor(pose, behindM, aheadM);
        }
        Deque<PolylinePath.Part> parts = new ArrayDeque<>();
        parts.add(part(match.link(), -match.alongM()));

        double endM = match.link().lengthM() - match.alongM();
        Optional<Link> next = Continuations.after(network, match.link());
        while (endM < aheadM && next.isPresent() && !holds(parts, next.get())) {
            parts.addLast(part(next.get(), endM));
            endM += next.get().lengthM();
            next = Continuations.after(network, next.get());
        }
        double startM = -match.alongM();
        Optional<Link> previous = Continuations.before(network, match.link());
        while (startM > -behindM && previous.isPresent() && !holds(parts, previous.get())) {
            startM -= previous.get().lengthM();
            parts.addFirst(part(previous.get(), startM));
            previous = Continuations.before(network, previous.get());
        }
        return new PolylinePath(List.copyOf(parts));
    }

    @Override
    public Optional<RoadPosition> positionAround(Point place, double limitM, Pose pose) {
        if (network.segments().isEmpty()) {
            return inLineWith(place, limitM, pose);
        }
        Stretches built = stretches;
        return (built == null ? buildStretches() : built).positionAround(place, limitM, pose);
    }

    private synchronized Stretches buildStretches() {
        Stretches built = stretches;
        if (built == null) {
            built = new Stretches(spots.get());
            stretches = built;
        }
        return built;
    }

    /** A road that is not on a map takes its id from its direction, and reaches twice the limit each way. */
    private static Optional<RoadPosition> inLineWith(Point place, double limitM, Pose pose) {
        double distanceM = place.distanceTo(pose.position());
        double aheadM = pose.aheadM(place);
        if (distanceM * distanceM - aheadM * aheadM > OFF_MAP_HALF_WIDTH_M * OFF_MAP_HALF_WIDTH_M) {
            return Optional.empty();
        }
        int headingDeg = Math.floorMod(Math.round(pose.headingDeg()), 360);
        boolean forward = headingDeg < 180;
        double halfM = 2 * limitM;
        Stretch.End end = new Stretch.End(halfM, true);
        Stretch stretch = new Stretch(headingDeg % 180, 2 * halfM, end, end, Optional.of(halfM));
        double alongM = halfM + Math.copySign(distanceM, forward ? -aheadM : aheadM);
        return Optional.of(new RoadPosition(stretch, alongM, forward, distanceM, pose.headsTowards(place)));
    }

    /** A path ends where a loop closes, so that a place is on it only once. */
    private static boolean holds(Deque<PolylinePath.Part> parts, Link link) {
        for (PolylinePath.Part part : parts) {
            if (part.line() == link.line()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Match match(Pose pose) {
        Point at = pose.position();
        Match best = null;
        for (Object item : links.query(new Envelope(at.xM(), at.xM(), at.yM(), at.yM()))) {
            Link link = (Link) item;
            Polyline line = link.line();
            for (int piece = 0; piece < line.pieceCount(); piece++) {
                double errorDeg = Headings.angleBetween(line.headingDeg(piece), pose.headingDeg());
                if (errorDeg > MAX_HEADING_ERROR_DEG) {
                    continue;
                }
                double alongM = line.nearestAlongM(piece, at);
                double offM = line.distanceM(piece, alongM, at);
                double costM = offM + errorDeg * METRES_PER_DEGREE_OF_ERROR;
                if (offM <= halfWidthM(link) && (best == null || costM < best.costM())) {
                    best = new Match(link, alongM, costM);
                }
            }
        }
        return best;
    }

    private static PolylinePath.Part part(Link link, double startM) {
        return new PolylinePath.Part(link.line(), startM, halfWidthM(link));
    }

    private static double halfWidthM(Link link) {
        RoadAttributes road = link.road();
        double widestM = Math.max(road.lanesForward(), road.lanesBackward()) * Link.LANE_WIDTH_M;
        return (road.oneWay() ? widestM / 2 : widestM) + VERGE_M;
    }

    private static RoadPath corridor(Pose pose, double behindM, double aheadM) {
        double east = StrictMath.sin(StrictMath.toRadians(pose.headingDeg()));
        double north = StrictMath.cos(StrictMath.toRadians(pose.headingDeg()));
        Point at = pose.position();
        double backM = Math.max(1, behindM);
        double forthM = Math.max(1, aheadM);
        Polyline line = new Polyline(List.of(
                new Point(at.xM() - east * backM, at.yM() - north * backM),
                new Point(at.xM() + east * forthM, at.yM() + north * forthM)));
        return new PolylinePath(List.of(new PolylinePath.Part(line, -backM, OFF_MAP_HALF_WIDTH_M)));
    }
}
