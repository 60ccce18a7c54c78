/** Periodic beacons, which load the channel and measure it. */
@NullMarked
package io.roadcast.protocol.beacon;

import org.jspecify.annotations.NullMarked;
