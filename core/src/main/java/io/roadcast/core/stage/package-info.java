/** Stages, the envelopes between them, and the rules of who waits for whom. Any transport can carry these. */
@NullMarked
package io.roadcast.core.stage;

import org.jspecify.annotations.NullMarked;
