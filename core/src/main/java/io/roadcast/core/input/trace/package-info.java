/** Reads traces as people, loggers and simulators write them, and refuses what could be read in two ways. */
@NullMarked
package io.roadcast.core.input.trace;

import org.jspecify.annotations.NullMarked;
