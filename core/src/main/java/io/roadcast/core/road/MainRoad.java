package io.roadcast.core.road;

import java.util.List;

/**
 * An avenue or motorway from end to end.
 *
 * @param lengthM the length of its longest direction
 * @param directions the links of each direction it can be driven in, longest direction first
 */
public record MainRoad(String name, double lengthM, List<List<Link>> directions) {}
