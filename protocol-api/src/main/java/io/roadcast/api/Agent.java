package io.roadcast.api;

/**
 * A protocol at work in one vehicle. It is called for one event at a time, in order of simulated time. Events of the
 * same microsecond come in the order of the methods here.
 *
 * <p>An agent is a plain object, which the runtime copies when its vehicle changes zone and for checkpoints. Its
 * fields may hold primitives, strings, enums, arrays, records of this API, records and classes of the protocol's own jar
 * that extend no class of the JDK, {@code ArrayList}, {@code LinkedList}, lists from {@code List.of},
 * {@code List.copyOf} or {@code Stream.toList}, {@code ArrayDeque}, {@code BitSet}, {@code Optional}, and tree or linked
 * maps and sets in insertion or natural order. Hash maps, hash sets and lambdas are refused, as they do not come back
 * the same. It must not keep the {@link Vehicle} it is handed, nor anything that changes in a static field. A field
 * that holds a constant holds its copy afterwards, so compare with {@code equals} unless it is an enum.
 */
public interface Agent {

    /** The vehicle has entered the run. */
    default void onStart(Vehicle vehicle) {}

    /** The vehicle's sensors see a hazard, which may be the vehicle itself. For a moving hazard this repeats each step while they do. */
    default void onSensed(Vehicle vehicle, HazardReport hazard) {}

    /** Another vehicle's broadcast has arrived. */
    default void onMessage(Vehicle vehicle, Message message) {}

    /** A timer has run out. */
    default void onTimer(Vehicle vehicle, Timer timer) {}
}
