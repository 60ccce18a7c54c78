/** Every vehicle repeats every alarm once. */
@NullMarked
package io.roadcast.protocol.flooding;

import org.jspecify.annotations.NullMarked;
