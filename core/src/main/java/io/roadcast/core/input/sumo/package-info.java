/** Reads the scenarios of the traffic simulator SUMO. docs/sumo.md says what is read, and what is not. */
@NullMarked
package io.roadcast.core.input.sumo;

import org.jspecify.annotations.NullMarked;
