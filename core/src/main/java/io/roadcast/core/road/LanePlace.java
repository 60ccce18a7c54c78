package io.roadcast.core.road;

import io.roadcast.api.Point;
import java.util.Optional;

/** A place in the middle of a lane. */
public record LanePlace(Link link, int lane, double alongM) {

    /** Empty only for a network with no road. Of lanes that are equally near, the first is taken. */
    public static Optional<LanePlace> nearestTo(Point target, RoadNetwork network) {
        LanePlace nearest = null;
        double nearestM = Double.POSITIVE_INFINITY;
        for (Link link : network.links()) {
            for (int piece = 0; piece < link.line().pieceCount(); piece++) {
                for (int lane = 0; lane < link.lanes(); lane++) {
                    LanePlace place = new LanePlace(link, lane, link.line().nearestAlongM(piece, target));
                    double distanceM = place.point().distanceTo(target);
                    if (distanceM < nearestM) {
                        nearest = place;
                        nearestM = distanceM;
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    public Point point() {
        return link.lanePointAt(lane, alongM);
    }
}
