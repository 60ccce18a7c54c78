/** Takes positions and hazards for runs that are under way, logs them, and lets the runs go on. */
@NullMarked
package io.roadcast.metrics.live;

import org.jspecify.annotations.NullMarked;
