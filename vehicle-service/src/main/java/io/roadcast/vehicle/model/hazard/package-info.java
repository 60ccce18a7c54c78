/** When and where generated hazardous vehicles set out, whatever the traffic model. */
@NullMarked
package io.roadcast.vehicle.model.hazard;

import org.jspecify.annotations.NullMarked;
