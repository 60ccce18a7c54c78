package io.roadcast.api;

/** The road map that every vehicle carries. It shows roads, never traffic. */
public interface RoadMap {

    /**
     * The road that a vehicle with this pose is driving along, as it bends and runs on through junctions. Off the
     * map, or with no map, it is a straight corridor along the heading.
     *
     * @param behindM how far back the path should reach, if the road does
     * @param aheadM how far forward
     */
    RoadPath pathThrough(Pose pose, double behindM, double aheadM);
}
