/** Metrics-service as an application. */
@NullMarked
package io.roadcast.metrics.app;

import org.jspecify.annotations.NullMarked;
