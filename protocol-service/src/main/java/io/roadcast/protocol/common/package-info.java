/** What the protocols for moving hazards share, so that they differ only where their paper says they do. */
@NullMarked
package io.roadcast.protocol.common;

import org.jspecify.annotations.NullMarked;
