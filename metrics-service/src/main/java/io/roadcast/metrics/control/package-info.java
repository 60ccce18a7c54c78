/** Accepts runs, and takes them from the queue to their end. */
@NullMarked
package io.roadcast.metrics.control;

import org.jspecify.annotations.NullMarked;
