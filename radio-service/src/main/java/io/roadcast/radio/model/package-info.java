/** Who hears which frame, and when. */
@NullMarked
package io.roadcast.radio.model;

import org.jspecify.annotations.NullMarked;
