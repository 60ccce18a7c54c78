/** The REST API. */
@NullMarked
package io.roadcast.metrics.api;

import org.jspecify.annotations.NullMarked;
