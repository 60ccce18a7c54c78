/** Contention-based forwarding, after ETSI's GeoNetworking. */
@NullMarked
package io.roadcast.protocol.cbf;

import org.jspecify.annotations.NullMarked;
