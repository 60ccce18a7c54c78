/** Recorded movements of vehicles, whatever file they came from. */
@NullMarked
package io.roadcast.core.trace;

import org.jspecify.annotations.NullMarked;
