package io.roadcast.api;

import java.util.Optional;

/**
 * A stretch of one road. Distances along it count from the pose it was asked for, and are negative behind that pose.
 * A path is a view of the map: an agent asks for it when it needs it, and does not store it.
 */
public interface RoadPath {

    /**
     * A place on a path.
     *
     * @param headingDeg the path's direction there
     */
    record Place(double alongM, double headingDeg) {}

    /** The point of the centre line at a distance, or the path's end for a distance beyond it. */
    Point pointAt(double alongM);

    /** The distance along the path of its nearest point to any point, on the road or not. */
    double nearestAlongM(Point point);

    /** Where on the path a point is, if it is on the road: in any lane, of either direction. */
    Optional<Place> locate(Point point);
}
