/** The ground plans of buildings, and what they take from a radio signal that passes through them. */
@NullMarked
package io.roadcast.core.building;

import org.jspecify.annotations.NullMarked;
