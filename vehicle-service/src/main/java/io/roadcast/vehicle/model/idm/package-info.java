/** The {@code idm} traffic model. Each driver decides from the last step's state alone, so no order of vehicles or zones matters. */
@NullMarked
package io.roadcast.vehicle.model.idm;

import org.jspecify.annotations.NullMarked;
