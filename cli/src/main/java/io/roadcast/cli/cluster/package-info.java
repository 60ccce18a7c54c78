/** A whole installation in one process: Kafka, PostgreSQL and the four services. */
@NullMarked
package io.roadcast.cli.cluster;

import org.jspecify.annotations.NullMarked;
