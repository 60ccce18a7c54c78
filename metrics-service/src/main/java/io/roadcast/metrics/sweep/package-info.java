/** Sums up a sweep's runs: means over seeds, paired differences, and their tables. */
@NullMarked
package io.roadcast.metrics.sweep;

import org.jspecify.annotations.NullMarked;
