/** The {@code sweep} command: many runs, kept as they finish, and summed up. */
@NullMarked
package io.roadcast.cli.sweep;

import org.jspecify.annotations.NullMarked;
