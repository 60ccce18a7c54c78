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
    INCIDENTS,
    FRAMES_ON_AIR,
    BYTES_ON_AIR,
    DROPPED_QUEUE_FULL,
    DROPPED_EXPIRED,
    CHANNEL_PROBES,
    CHANNEL_PROBES_BUSY,
    /** This and the losses after it are the fates of a measured frame at each vehicle within its sender's range. */
    IN_RANGE_RECEIVED,
    LOST_TOO_WEAK,
    LOST_WHILE_SENDING,
    LOST_WHILE_RECEIVING,
    LOST_TO_INTERFERENCE,
    LOST_TO_NOISE,
    LOST_BY_CHANCE,
    /** This and the next sort the outcomes by the reachability graph, if it was worked out. */
    PREVENTABLE,
    UNPREVENTABLE,
    /** From here on, the {@code idm} model's. Each vehicle that set out ends in one of the four after this. */
    DEPARTED,
    ARRIVED,
    TOWED,
    GRIDLOCKED,
    STILL_DRIVING,
    /** Those who were due to set out, and found no room before the run ended. */
    STILL_WAITING,
    /** This and the next are sums over those who arrived. */
    TRIP_TIME_US,
    TRIP_LENGTH_MM,
    /** The time that vehicles waited for room to set out. */
    ENTRY_DELAY_US,
    /** This and the next are sums over all vehicles, after the warm-up. */
    DRIVEN_US,
    DRIVEN_MM,
    COLLISIONS,
    WRECKED,
    RED_LIGHTS_RUN,
    LANE_CHANGES,
    WRONG_LANE_TURNS,
    /** One for the run, so that even empty roads show the model. */
    IDM_RUNS
}
