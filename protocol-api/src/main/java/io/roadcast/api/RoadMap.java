package io.roadcast.api;

import java.util.Optional;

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

    /**
     * Where a vehicle with this pose is on the roads around a place; empty if either is on no road. With no map, a
     * vehicle in line with the place is on a straight road through it that has no junctions.
     *
     * @param limitM distances from the place are exact up to here, and longer ones may be overstated up to infinity
     */
    Optional<RoadPosition> positionAround(Point place, double limitM, Pose pose);
}
