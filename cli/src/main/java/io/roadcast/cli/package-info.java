/** The {@code roadcast} command line. */
@NullMarked
package io.roadcast.cli;

import org.jspecify.annotations.NullMarked;
