/**
 * Imports OpenStreetMap files. {@code OsmFile} and its readers deliver nodes and ways and know nothing of roads;
 * {@link io.roadcast.core.input.osm.OsmImporter} makes a road network of them.
 */
@NullMarked
package io.roadcast.core.input.osm;

import org.jspecify.annotations.NullMarked;
