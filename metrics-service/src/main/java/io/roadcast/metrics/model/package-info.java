/** Scoring: it joins who had to know with who was warned, and adds up a run. */
@NullMarked
package io.roadcast.metrics.model;

import org.jspecify.annotations.NullMarked;
