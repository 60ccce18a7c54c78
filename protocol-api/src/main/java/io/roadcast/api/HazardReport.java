package io.roadcast.api;

/**
 * A hazard, as somebody saw it.
 *
 * @param hazardId the same for every observer; for a hazardous vehicle it is that vehicle's id
 */
public record HazardReport(long hazardId, HazardKind kind, long observedAtUs, Pose pose) {

    /** Whichever of the two reports was made later. */
    public HazardReport orNewer(HazardReport other) {
        return other.observedAtUs > observedAtUs ? other : this;
    }
}
