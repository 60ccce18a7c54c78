/** A run's result files. */
@NullMarked
package io.roadcast.metrics.report;

import org.jspecify.annotations.NullMarked;
