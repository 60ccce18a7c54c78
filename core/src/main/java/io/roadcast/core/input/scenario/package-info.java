/** Reading and writing scenario files. */
@NullMarked
package io.roadcast.core.input.scenario;

import org.jspecify.annotations.NullMarked;
