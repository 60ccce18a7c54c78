package io.roadcast.core.input.osm;

import java.util.List;
import java.util.Map;

/** One state of a relation, as a file gives it, with those of its members that are ways. */
record OsmRelation(long id, Revision revision, List<Member> ways, Map<String, String> tags) {

    /**
     * A way in a relation.
     *
     * @param locations the way's course, if the relation itself gives it; else empty
     */
    record Member(long wayId, String role, long[] locations) {}

    static String tooLarge(long id) {
        return "relation " + id + " has more than the limit of " + OsmLimits.RELATION_MEMBERS + " members or "
                + OsmLimits.BUILDING_POINTS + " points";
    }
}
