/** The ground truth: vehicles, how they move, which are hazards, and what their sensors find. */
@NullMarked
package io.roadcast.vehicle.model;

import org.jspecify.annotations.NullMarked;
