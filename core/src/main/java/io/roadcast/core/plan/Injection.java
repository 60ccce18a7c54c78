package io.roadcast.core.plan;

import java.util.Optional;

/**
 * A hazard entry that was added to a run under way. Nothing of it shows before its first step.
 *
 * @param number its place among the run's injections
 * @param index its place among all hazard entries, after the scenario's own
 * @param alert present for a regional one
 */
public record Injection(int number, int index, HazardCast cast, long firstStep, Optional<Alert> alert) {

    /** Above the ids of named vehicles, and below those of fed ones. */
    static final long FIRST_ID = 1_200_000_000_000_000L;

    public static final long IDS_EACH = 10_000_000_000L;

    /** Its generated vehicles have the ids from here on. */
    public long firstId() {
        return FIRST_ID + number * IDS_EACH;
    }

    /** The name of one of its generated vehicles. */
    public String nameOf(long id) {
        return cast.spec().name() + "-" + (id - firstId() + 1);
    }
}
