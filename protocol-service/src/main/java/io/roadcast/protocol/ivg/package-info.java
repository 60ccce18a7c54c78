/** A reconstruction of Inter-Vehicle Geocast, the baseline for regional alerts that uses inbound vehicles alone. */
@NullMarked
package io.roadcast.protocol.ivg;

import org.jspecify.annotations.NullMarked;
