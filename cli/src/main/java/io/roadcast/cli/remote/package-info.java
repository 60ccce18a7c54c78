/** Runs a scenario on a server, through its REST API. */
@NullMarked
package io.roadcast.cli.remote;

import org.jspecify.annotations.NullMarked;
