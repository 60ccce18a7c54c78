/** Finds protocols and runs their agents. */
@NullMarked
package io.roadcast.protocol.runtime;

import org.jspecify.annotations.NullMarked;
