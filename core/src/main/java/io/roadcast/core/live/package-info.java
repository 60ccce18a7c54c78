/** Input to a run that is under way. */
@NullMarked
package io.roadcast.core.live;

import org.jspecify.annotations.NullMarked;
