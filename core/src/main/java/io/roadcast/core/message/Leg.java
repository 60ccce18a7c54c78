package io.roadcast.core.message;

/**
 * One vehicle's movement in one step: a straight line at an even pace, while it exists, from {@code fromUs} up to
 * but not including {@code untilUs}. It is mutable so that one serves all the vehicles of a step.
 */
public final class Leg {

    /** The next zone of a vehicle that leaves the run. */
    public static final int GONE = -1;

    public long fromUs;
    public long untilUs;
    public double startXM;
    public double startYM;
    public double endXM;
    public double endYM;
    public double speedMps;
    public double headingDeg;
    public double rangeForwardM;
    public double rangeBackwardM;

    /** The zone that owns the vehicle in the next step, or {@link #GONE}. */
    public int nextZone;
}
