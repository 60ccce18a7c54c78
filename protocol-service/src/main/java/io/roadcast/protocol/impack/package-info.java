/** ImpACK, the baseline in which a broadcast from farther on counts as an acknowledgement. */
@NullMarked
package io.roadcast.protocol.impack;

import org.jspecify.annotations.NullMarked;
