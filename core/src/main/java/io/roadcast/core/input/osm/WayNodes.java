package io.roadcast.core.input.osm;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The newest state of each node that some ways refer to. Nodes are known by an index that counts from 0. */
final class WayNodes {

    private final Long2IntMap indexById = new Long2IntOpenHashMap();
    private final long[] locations;
    private final @Nullable Revision[] revisions;
    private final BitSet signals = new BitSet();
    private final BitSet conflicting = new BitSet();

    WayNodes(List<long[]> nodeIdsOfWays) {
        for (long[] nodeIds : nodeIdsOfWays) {
            for (long id : nodeIds) {
                indexById.putIfAbsent(id, indexById.size());
            }
        }
        locations = new long[indexById.size()];
        Arrays.fill(locations, Locations.NONE);
        revisions = new Revision[indexById.size()];
    }

    boolean contains(long id) {
        return indexById.containsKey(id);
    }

    void add(OsmNode node) {
        int index = indexOf(node.id());
        Revision known = revisions[index];
        long location = node.revision().deleted() ? Locations.NONE : node.location();
        boolean signal = RoadTags.value(node.tags(), "highway").equals("traffic_signals");
        if (known == null || node.revision().isNewerThan(known)) {
            revisions[index] = node.revision();
            locations[index] = location;
            signals.set(index, signal);
            conflicting.clear(index);
        } else if (node.revision().equals(known)) {
            // Overpass gives a node twice, with and without its tags, when two parts of a query find it.
            signals.set(index, signal || signals.get(index));
            if (location != locations[index] && Math.min(location, locations[index]) != Locations.NONE) {
                conflicting.set(index);
            }
            locations[index] = Math.max(location, locations[index]);
        }
    }

    /** Takes the coordinates that a way carries for nodes that are neither placed nor deleted. */
    void placeFrom(long[] nodeIds, long[] carried) {
        for (int i = 0; i < carried.length; i++) {
            int index = indexOf(nodeIds[i]);
            Revision revision = revisions[index];
            if (locations[index] == Locations.NONE && (revision == null || !revision.deleted())) {
                locations[index] = carried[i];
            }
        }
    }

    /** Whether the file has none of the nodes, not even as coordinates on a way. */
    boolean noneGiven() {
        return Arrays.stream(revisions).allMatch(Objects::isNull)
                && Arrays.stream(locations).allMatch(location -> location == Locations.NONE);
    }

    int count() {
        return locations.length;
    }

    int indexOf(long id) {
        return indexById.get(id);
    }

    long location(int index) {
        return locations[index];
    }

    boolean isSignal(int index) {
        return signals.get(index);
    }

    boolean isConflicting(int index) {
        return conflicting.get(index);
    }
}
