package io.roadcast.core.road;

/**
 * A stretch of road between two nodes, with both its directions. It is the unit that zones are made of.
 *
 * @param id its index in {@link RoadNetwork#segments()}
 */
public record Segment(int id, int fromNode, int toNode, Polyline centreLine, RoadAttributes road) {}
