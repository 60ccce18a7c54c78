package io.roadcast.api;

/**
 * Where a vehicle is and how it moves.
 *
 * @param headingDeg degrees clockwise from north
 */
public record Pose(Point position, double speedMps, double headingDeg) {}
