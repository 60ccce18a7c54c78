package io.roadcast.core.input.osm;

import java.util.Map;

/**
 * One state of a node, as a file gives it.
 *
 * @param location as packed by {@link Locations}
 */
record OsmNode(long id, Revision revision, long location, Map<String, String> tags) {}
