/** Lanes, the ways across junctions and their signals: the roads as drivers who mind each other see them. */
@NullMarked
package io.roadcast.core.lane;

import org.jspecify.annotations.NullMarked;
