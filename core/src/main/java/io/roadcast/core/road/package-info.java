/** The road network, and the ways of finding one's way on it. */
@NullMarked
package io.roadcast.core.road;

import org.jspecify.annotations.NullMarked;
