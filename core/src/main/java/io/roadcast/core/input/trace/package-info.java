/** Reads CSV traces as people and spreadsheets write them, and refuses what could be read in two ways. */
@NullMarked
package io.roadcast.core.input.trace;

import org.jspecify.annotations.NullMarked;
