package io.roadcast.core.road;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.RoadPosition;
import io.roadcast.api.Stretch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins segments into stretches between junctions, and finds vehicles on them. It is safe for several threads. */
final class Stretches {

    private record Chain(int id, int startNode, int endNode, double lengthM) {}

    /** A segment's share of a chain, which it may run against. */
    private record Part(int chain, double startM, boolean reversed) {

        double alongM(RoadSpot spot) {
            return startM + (reversed ? spot.segment().centreLine().lengthM() - spot.alongM() : spot.alongM());
        }
    }

    private record Question(Point place, double limitM) {}

    private record Origin(RoadSpot spot, RoadDistances distances) {}

    private final RoadSpots spots;
    private final RoadNetwork network;
    private final List<Chain> chains = new ArrayList<>();
    private final Part[] partsBySegment;

    /** One entry for each alert. It is replaced and never changed, so that reading takes no lock. */
    private volatile Map<Question, Optional<Origin>> origins = new LinkedHashMap<>();

    Stretches(RoadSpots spots) {
        this.spots = spots;
        network = spots.network();
        partsBySegment = new Part[network.segments().size()];
        for (Segment segment : network.segments()) {
            for (int node : new int[] {segment.fromNode(), segment.toNode()}) {
                if (!runsOn(node)) {
                    follow(segment, node);
                }
            }
        }
        // What is left are rings with no junction, which start anywhere.
        network.segments().forEach(segment -> follow(segment, segment.fromNode()));
    }

    private boolean runsOn(int node) {
        return network.nodes().get(node).arms() == 2;
    }

    private void follow(Segment first, int startNode) {
        int node = startNode;
        double lengthM = 0;
        Optional<Segment> next = Optional.of(first).filter(this::isFree);
        while (next.isPresent()) {
            Segment segment = next.get();
            boolean reversed = segment.fromNode() != node;
            partsBySegment[segment.id()] = new Part(chains.size(), lengthM, reversed);
            lengthM += segment.centreLine().lengthM();
            node = reversed ? segment.fromNode() : segment.toNode();
            next = runsOn(node) ? freeSegmentAt(network.nodes().get(node)) : Optional.empty();
        }
        if (lengthM > 0) {
            chains.add(new Chain(chains.size(), startNode, node, lengthM));
        }
    }

    private Optional<Segment> freeSegmentAt(Node node) {
        return Stream.concat(node.outgoing().stream(), node.incoming().stream())
                .map(Link::segment)
                .filter(this::isFree)
                .findFirst();
    }

    private boolean isFree(Segment segment) {
        return partsBySegment[segment.id()] == null;
    }

    Optional<RoadPosition> positionAround(Point place, double limitM, Pose pose) {
        Question question = new Question(place, limitM);
        Optional<Origin> known = origins.get(question);
        return (known == null ? remember(question) : known)
                .flatMap(origin ->
                        spots.locate(pose.position(), pose.headingDeg()).map(spot -> position(origin, spot, pose)));
    }

    private synchronized Optional<Origin> remember(Question question) {
        Map<Question, Optional<Origin>> more = new LinkedHashMap<>(origins);
        Optional<Origin> origin = more.computeIfAbsent(question, this::origin);
        origins = more;
        return origin;
    }

    private Optional<Origin> origin(Question question) {
        return spots.locate(question.place(), Double.NaN)
                .map(spot -> new Origin(spot, new RoadDistances(network, spot, question.limitM() + 1)));
    }

    private RoadPosition position(Origin origin, RoadSpot spot, Pose pose) {
        Part part = partsBySegment[spot.segment().id()];
        Polyline line = spot.segment().centreLine();
        double roadDeg = line.headingDeg(line.pieceAt(spot.alongM()));
        boolean forward = (Headings.angleBetween(roadDeg, pose.headingDeg()) <= 90) != part.reversed();
        Stretch stretch = stretch(origin, chains.get(part.chain()));
        double alongM = part.alongM(spot);
        return new RoadPosition(
                stretch, alongM, forward, origin.distances().toM(spot), isInbound(stretch, alongM, forward));
    }

    private Stretch stretch(Origin origin, Chain chain) {
        Part home = partsBySegment[origin.spot().segment().id()];
        return new Stretch(
                chain.id(),
                chain.lengthM(),
                end(origin, chain.startNode()),
                end(origin, chain.endNode()),
                home.chain() == chain.id() ? Optional.of(home.alongM(origin.spot())) : Optional.empty());
    }

    private Stretch.End end(Origin origin, int node) {
        return new Stretch.End(
                origin.distances().toNodeM(node), network.nodes().get(node).arms() == 1);
    }

    private static boolean isInbound(Stretch stretch, double alongM, boolean forward) {
        double backM = stretch.start().distanceM() + alongM;
        double onM = stretch.end().distanceM() + stretch.lengthM() - alongM;
        if (stretch.placeM().isPresent()) {
            double aheadM = stretch.placeM().get() - alongM;
            if (Math.abs(aheadM) <= Math.min(backM, onM) + 1e-6) {
                return forward ? aheadM > 0 : aheadM < 0;
            }
        }
        return forward ? onM <= backM : backM <= onM;
    }
}
