package io.roadcast.api;

/** What an agent believes of a vehicle, which may be its own. */
public record Estimate(long vehicleId, Point position, double rangeForwardM, double rangeBackwardM) {}
