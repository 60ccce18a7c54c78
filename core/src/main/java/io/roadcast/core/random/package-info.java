/** Random numbers that do not depend on the order in which they are drawn. */
@NullMarked
package io.roadcast.core.random;

import org.jspecify.annotations.NullMarked;
