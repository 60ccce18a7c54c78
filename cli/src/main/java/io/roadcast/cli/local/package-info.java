/** Runs all stages of a run in one process. */
@NullMarked
package io.roadcast.cli.local;

import org.jspecify.annotations.NullMarked;
