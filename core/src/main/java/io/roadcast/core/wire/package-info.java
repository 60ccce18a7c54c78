/** The building blocks of the binary form of messages and snapshots. */
@NullMarked
package io.roadcast.core.wire;

import org.jspecify.annotations.NullMarked;
