package io.roadcast.core.message;

/** What a run counts. The binary form goes by position, so new counters go at the end. */
public enum Counter {
    VEHICLES,
    VEHICLE_UPDATES,
    /** The sum of a hash of each vehicle's last state, which no order of adding can change. */
    FINAL_STATE_HASH,
    HAZARDS,
    FRAMES_SENT,
    WARNING_FRAMES_SENT,
    BYTES_SENT,
    FRAMES_RECEIVED,
    /** Warnings received after the warm-up. */
    WARNINGS_RECEIVED,
    /** The (vehicle, hazard) pairs with at least one of those. */
    WARNED_PAIRS,
    NOTIFIED,
    INCIDENTS
}
