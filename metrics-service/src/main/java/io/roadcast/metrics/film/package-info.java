/** Turns a run's film into what the map view draws. */
@NullMarked
package io.roadcast.metrics.film;

import org.jspecify.annotations.NullMarked;
