/** A scenario made ready to run. Every process that takes part in a run works out the same plan. */
@NullMarked
package io.roadcast.core.plan;

import org.jspecify.annotations.NullMarked;
