/** What the map view shows of a run. No result depends on it. Places are in whole decimetres. */
@NullMarked
package io.roadcast.core.film;

import org.jspecify.annotations.NullMarked;
