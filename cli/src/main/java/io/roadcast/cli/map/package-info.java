/** The {@code map} command: a report and a picture of an imported map. */
@NullMarked
package io.roadcast.cli.map;

import org.jspecify.annotations.NullMarked;
