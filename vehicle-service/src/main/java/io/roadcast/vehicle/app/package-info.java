/** Vehicle-service as an application. */
@NullMarked
package io.roadcast.vehicle.app;

import org.jspecify.annotations.NullMarked;
