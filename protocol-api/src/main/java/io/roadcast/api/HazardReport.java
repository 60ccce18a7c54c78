package io.roadcast.api;

/**
 * A hazard, as somebody saw it.
 *
 * @param hazardId the same for every observer; for a hazardous vehicle it is that vehicle's id
 * @param reachM for an accident, how far away those who head towards it have to know; otherwise 0
 */
public record HazardReport(long hazardId, HazardKind kind, long observedAtUs, Pose pose, double reachM) {

    /** A report of a hazardous vehicle. */
    public HazardReport(long hazardId, HazardKind kind, long observedAtUs, Pose pose) {
        this(hazardId, kind, observedAtUs, pose, 0);
    }

    /** Whichever of the two reports was made later. */
    public HazardReport orNewer(HazardReport other) {
        return other.observedAtUs > observedAtUs ? other : this;
    }
}
