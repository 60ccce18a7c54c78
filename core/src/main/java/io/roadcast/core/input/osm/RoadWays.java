package io.roadcast.core.input.osm;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Collects the newest version of each way that is a road in any of its versions. */
final class RoadWays {

    private final OsmFile file;
    private final int maxPoints;
    private final Long2ObjectMap<RoadWay> byId = new Long2ObjectOpenHashMap<>();
    private final LongSet conflicting = new LongOpenHashSet();
    private final LongSet superseded = new LongOpenHashSet();
    private long pointCount;

    RoadWays(OsmFile file, int maxPoints) {
        this.file = file;
        this.maxPoints = maxPoints;
    }

    void add(OsmWay way) {
        RoadWay road = new RoadWay(way.id(), way.revision(), way.nodeIds(), way.locations(), RoadTags.of(way.tags()));
        RoadWay known = byId.get(way.id());
        if (known == null || road.revision().isNewerThan(known.revision())) {
            conflicting.remove(way.id());
            keep(road);
        } else if (road.revision().equals(known.revision())) {
            int order = RoadWay.BY_CONTENT.compare(road, known);
            if (order != 0) {
                conflicting.add(way.id());
            }
            if (order > 0 || (order == 0 && Arrays.compare(road.locations(), known.locations()) > 0)) {
                keep(road);
            }
        }
    }

    private void keep(RoadWay road) {
        RoadWay replaced = byId.put(road.id(), road);
        pointCount +=
                Math.max(1, road.nodeIds().length) - (replaced == null ? 0 : Math.max(1, replaced.nodeIds().length));
        if (pointCount > maxPoints) {
            throw file.fault(
                    "its roads have more than the limit of " + maxPoints + " points; cut out the area that you need");
        }
    }

    boolean contains(long wayId) {
        return byId.containsKey(wayId);
    }

    /** Takes note of any version of a collected way. A newer one than was collected is not a road. */
    void compareWith(OsmWay way) {
        RoadWay known = byId.get(way.id());
        if (known != null && way.revision().isNewerThan(known.revision())) {
            superseded.add(way.id());
        }
    }

    boolean isConflicting(long wayId) {
        return conflicting.contains(wayId);
    }

    List<RoadWay> inIdOrder() {
        List<RoadWay> ways = new ArrayList<>(byId.values());
        ways.sort(Comparator.comparingLong(RoadWay::id));
        return ways;
    }

    boolean isDeleted(RoadWay way) {
        return way.revision().deleted() || superseded.contains(way.id());
    }
}
