/** Protocol-service as an application. */
@NullMarked
package io.roadcast.protocol.app;

import org.jspecify.annotations.NullMarked;
