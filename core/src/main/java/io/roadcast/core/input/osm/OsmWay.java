package io.roadcast.core.input.osm;

import java.util.Map;

/**
 * One state of a way, as a file gives it.
 *
 * @param locations where the way itself places each of its nodes, as packed by {@link Locations}; empty if it places
 *     none
 */
record OsmWay(long id, Revision revision, long[] nodeIds, long[] locations, Map<String, String> tags) {}
