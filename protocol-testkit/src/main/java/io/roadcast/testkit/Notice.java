package io.roadcast.testkit;

/**
 * The first warning that a vehicle got of a hazard.
 *
 * @param hops how many broadcasts it took; 1 if it came from a vehicle that sensed the hazard
 */
public record Notice(long vehicleId, long hazardId, long atUs, int hops) {}
