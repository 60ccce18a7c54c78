/** Alarms that name their next relays, and the Oracle that finds out who those can be. */
@NullMarked
package io.roadcast.protocol.spanning;

import org.jspecify.annotations.NullMarked;
