package io.roadcast.core.input.osm;

import java.util.Arrays;
import java.util.Comparator;

/** A way that is tagged as a road, with only what the network needs of it. The arrays are those of {@link OsmWay}. */
record RoadWay(long id, Revision revision, long[] nodeIds, long[] locations, RoadTags tags) {

    /** Decides between copies of one version by content alone, so that their order in the file does not matter. */
    static final Comparator<RoadWay> BY_CONTENT = Comparator.<RoadWay>comparingInt(way -> way.nodeIds.length)
            .thenComparing(RoadWay::nodeIds, Arrays::compare)
            .thenComparing(way -> way.tags.toString());
}
