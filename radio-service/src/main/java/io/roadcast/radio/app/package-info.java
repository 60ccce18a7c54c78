/** Radio-service as an application. */
@NullMarked
package io.roadcast.radio.app;

import org.jspecify.annotations.NullMarked;
