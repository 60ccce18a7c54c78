/** Who drives where and when, in traffic whose drivers mind each other. */
@NullMarked
package io.roadcast.core.demand;

import org.jspecify.annotations.NullMarked;
