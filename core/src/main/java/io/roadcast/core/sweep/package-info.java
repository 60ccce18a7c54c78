/** The design of a sweep: what varies, over which seeds, and what is drawn. */
@NullMarked
package io.roadcast.core.sweep;

import org.jspecify.annotations.NullMarked;
