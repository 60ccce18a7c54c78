/** Warning messages, flooded under a counter among vehicles that keep local networks. */
@NullMarked
package io.roadcast.protocol.wam;

import org.jspecify.annotations.NullMarked;
