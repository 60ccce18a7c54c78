package io.roadcast.core.plan;

/** What a run keeps beside its results. It changes none of them. */
public enum Recording {
    NOTHING,
    /** What the map view shows. */
    FILM,
    /** That, and a trace. */
    POSITIONS;

    public static Recording positionsIf(boolean wanted) {
        return wanted ? POSITIONS : NOTHING;
    }
}
