/** Bidirectional Perimeter-based Propagation of regional alerts, in its full and its simplified form. */
@NullMarked
package io.roadcast.protocol.bipp;

import org.jspecify.annotations.NullMarked;
