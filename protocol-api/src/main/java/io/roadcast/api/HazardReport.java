package io.roadcast.api;

import java.util.Optional;

/**
 * A hazard, as somebody saw it.
 *
 * @param hazardId the same for every observer; for a hazardous vehicle it is that vehicle's id
 * @param reachM for an accident, how far away those who head towards it have to know; otherwise 0
 * @param region present exactly for a regional alert, whose place is the pose's position
 */
public record HazardReport(
        long hazardId, HazardKind kind, long observedAtUs, Pose pose, double reachM, Optional<Region> region) {

    /** A report of an accident. */
    public HazardReport(long hazardId, HazardKind kind, long observedAtUs, Pose pose, double reachM) {
        this(hazardId, kind, observedAtUs, pose, reachM, Optional.empty());
    }

    /** A report of a hazardous vehicle. */
    public HazardReport(long hazardId, HazardKind kind, long observedAtUs, Pose pose) {
        this(hazardId, kind, observedAtUs, pose, 0);
    }

    /** Whichever of the two reports was made later. */
    public HazardReport orNewer(HazardReport other) {
        return other.observedAtUs > observedAtUs ? other : this;
    }
}
