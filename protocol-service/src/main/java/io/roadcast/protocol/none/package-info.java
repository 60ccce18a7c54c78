/** The baseline with no radio traffic at all. */
@NullMarked
package io.roadcast.protocol.none;

import org.jspecify.annotations.NullMarked;
