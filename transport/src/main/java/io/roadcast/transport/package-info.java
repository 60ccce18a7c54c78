/** Runs a service's stages on Kafka: assignment, ordering, checkpoints and replay. */
@NullMarked
package io.roadcast.transport;

import org.jspecify.annotations.NullMarked;
