/** PostgreSQL. Any replica may repeat any write. Locks are taken in the order experiment, run, zone, and never held while Kafka or a client is waited for. */
@NullMarked
package io.roadcast.metrics.store;

import org.jspecify.annotations.NullMarked;
