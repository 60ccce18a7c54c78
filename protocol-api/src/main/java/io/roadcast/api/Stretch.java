package io.roadcast.api;

import java.util.Optional;

/**
 * A piece of road that has no junction between its ends, as seen from a place. Positions on it count from its start.
 *
 * @param id the same in every vehicle's map
 * @param placeM where on it the place is, if it is on this stretch
 */
public record Stretch(int id, double lengthM, End start, End end, Optional<Double> placeM) {

    /**
     * One end of a stretch.
     *
     * @param distanceM how far it is from the place, along roads
     * @param deadEnd whether no road goes on from it, as at the edge of the map
     */
    public record End(double distanceM, boolean deadEnd) {}
}
