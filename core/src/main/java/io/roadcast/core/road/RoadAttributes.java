package io.roadcast.core.road;

/**
 * What stays the same along a road. Forward is the order of its points; a direction with no lanes is closed.
 *
 * @param name empty if the road has none
 * @param ramp a slip road that links two others
 */
public record RoadAttributes(
        String name,
        RoadClass roadClass,
        boolean ramp,
        boolean roundabout,
        int lanesForward,
        int lanesBackward,
        double speedLimitMps) {

    /** The most lanes in one direction. */
    public static final int MAX_LANES = 12;

    public RoadAttributes {
        if (Math.min(lanesForward, lanesBackward) < 0
                || Math.max(lanesForward, lanesBackward) > MAX_LANES
                || lanesForward + lanesBackward == 0) {
            throw new IllegalArgumentException("impossible lane counts " + lanesForward + " and " + lanesBackward);
        }
    }

    public boolean oneWay() {
        return lanesForward == 0 || lanesBackward == 0;
    }
}
