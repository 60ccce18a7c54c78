package io.roadcast.core.scenario;

/** Which vehicles are the hazards of one entry. */
public sealed interface Placement {

    /** So many on each main road. */
    record PerMainRoad(int count) implements Placement {}

    /** So many on the whole map. */
    record Total(int count) implements Placement {}

    /** The vehicle of a trace that has this id. */
    record Named(String vehicle) implements Placement {}
}
