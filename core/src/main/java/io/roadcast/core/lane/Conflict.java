package io.roadcast.core.lane;

/**
 * Where a way across a junction comes too close to another for two vehicles to pass.
 *
 * @param fromM where that begins along the own way
 * @param foeFromM where it begins along the other
 * @param givesWay whether traffic on the other has the right of way
 */
public record Conflict(
        Lane foe, Kind kind, double fromM, double toM, double foeFromM, double foeToM, boolean givesWay) {

    public enum Kind {
        /** Both leave the same lane. */
        FORK,
        /** Both lead into the same lane. */
        MERGE,
        CROSSING
    }
}
