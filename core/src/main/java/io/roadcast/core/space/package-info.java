/** Finding what is near: zones for a whole run, and an index of vehicles for one step. */
@NullMarked
package io.roadcast.core.space;

import org.jspecify.annotations.NullMarked;
