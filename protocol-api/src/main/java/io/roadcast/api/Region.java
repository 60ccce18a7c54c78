package io.roadcast.api;

/**
 * Where and for how long a regional alert holds. Both radii are measured along roads, and include their edge.
 *
 * @param safetyRadiusM a driver has to know before coming this near
 * @param operatingRadiusM no vehicle that is farther away should broadcast
 * @param untilUs the last moment at which the alert is active
 */
public record Region(double safetyRadiusM, double operatingRadiusM, long untilUs) {}
