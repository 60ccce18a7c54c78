package io.roadcast.core.lane;

import io.roadcast.api.Headings;
import io.roadcast.api.Point;
import io.roadcast.core.road.Polyline;
import java.util.List;
import java.util.Optional;

/**
 * All roads, lanes and ways of a map. It is immutable, and made by a {@link LaneGraphBuilder}.
 *
 * @param junctions how many there are; roads number them from 0
 */
public record LaneGraph(List<Road> roads, List<Lane> lanes, int junctions) {

    /** A place in a road's lane. */
    public record Spot(Lane lane, double alongM) {}

    public double laneLengthM() {
        return roads.stream()
                .mapToDouble(road -> road.lengthM() * road.lanes().size())
                .reduce(0, Double::sum);
    }

    public double topLimitMps() {
        return lanes.stream().mapToDouble(Lane::limitMps).reduce(0, Math::max);
    }

    /** Empty only if no lane admits the class. Of lanes that are equally near, the first is taken. */
    public Optional<Spot> nearestTo(Point target, long vehicleClass) {
        return nearestTo(target, vehicleClass, 0, 180);
    }

    /** The same, among the lanes that run within so many degrees of a heading. */
    public Optional<Spot> nearestTo(Point target, long vehicleClass, double headingDeg, double withinDeg) {
        Spot nearest = null;
        double nearestM = Double.POSITIVE_INFINITY;
        for (Lane lane : lanes) {
            Polyline shape = lane.shape();
            for (int piece = 0; !lane.isWay() && lane.admits(vehicleClass) && piece < shape.pieceCount(); piece++) {
                double alongM = shape.nearestAlongM(piece, target);
                double distanceM = shape.distanceM(piece, alongM, target);
                if (distanceM < nearestM && Headings.angleBetween(shape.headingDeg(piece), headingDeg) <= withinDeg) {
                    nearest = new Spot(lane, alongM * lane.lengthM() / shape.lengthM());
                    nearestM = distanceM;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }
}
