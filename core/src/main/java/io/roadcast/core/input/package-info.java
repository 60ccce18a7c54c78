/** Reading what users bring. With its subpackages, this is the only part of the module that does I/O. */
@NullMarked
package io.roadcast.core.input;

import org.jspecify.annotations.NullMarked;
