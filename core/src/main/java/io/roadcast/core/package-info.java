/** What every part of Roadcast shares. */
@NullMarked
package io.roadcast.core;

import org.jspecify.annotations.NullMarked;
