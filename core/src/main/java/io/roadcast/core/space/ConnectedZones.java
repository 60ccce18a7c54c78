package io.roadcast.core.space;

import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.Segment;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Makes each zone one connected piece of road. A straight cut leaves scraps that touch only other zones; each joins
 * the zone it hangs on. Islands of the map stay where they are.
 */
final class ConnectedZones {

    private final List<Segment> segments;
    private final int[] zoneOfSegment;
    private final List<IntArrayList> segmentsAtNode = new ArrayList<>();

    private ConnectedZones(RoadNetwork network, int[] zoneOfSegment) {
        this.segments = network.segments();
        this.zoneOfSegment = zoneOfSegment;
        network.nodes().forEach(node -> segmentsAtNode.add(new IntArrayList(node.arms())));
        for (Segment segment : segments) {
            segmentsAtNode.get(segment.fromNode()).add(segment.id());
            segmentsAtNode.get(segment.toNode()).add(segment.id());
        }
    }

    /** Moves segments between zones, in place. */
    static void connect(RoadNetwork network, int[] zoneOfSegment, int zoneCount) {
        new ConnectedZones(network, zoneOfSegment).connect(zoneCount);
    }

    private void connect(int zoneCount) {
        List<IntArrayList> largestPieces = new ArrayList<>();
        for (int zone = 0; zone < zoneCount; zone++) {
            largestPieces.add(new IntArrayList());
        }
        BitSet seen = new BitSet();
        for (int start = 0; start < segments.size(); start = seen.nextClearBit(start)) {
            int zone = zoneOfSegment[start];
            IntArrayList piece = IntArrayList.of(start);
            spread(piece, seen, segment -> zoneOfSegment[segment] == zone);
            if (piece.size() > largestPieces.get(zone).size()) {
                largestPieces.set(zone, piece);
            }
        }
        IntArrayList settled = new IntArrayList();
        largestPieces.forEach(settled::addAll);
        spread(settled, new BitSet(), segment -> true);
    }

    /** Grows a set breadth first. A segment that is reached takes the zone of the one it was reached from. */
    private void spread(IntArrayList reached, BitSet seen, IntPredicate allowed) {
        reached.forEach((int segment) -> seen.set(segment));
        for (int i = 0; i < reached.size(); i++) {
            Segment from = segments.get(reached.getInt(i));
            for (int node : new int[] {from.fromNode(), from.toNode()}) {
                for (int next : segmentsAtNode.get(node)) {
                    if (!seen.get(next) && allowed.test(next)) {
                        seen.set(next);
                        zoneOfSegment[next] = zoneOfSegment[from.id()];
                        reached.add(next);
                    }
                }
            }
        }
    }
}
