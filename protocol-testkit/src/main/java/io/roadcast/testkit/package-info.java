/** Runs a protocol on a few scripted vehicles, in any test framework. Begin with {@link io.roadcast.testkit.Scene}. */
@NullMarked
package io.roadcast.testkit;

import org.jspecify.annotations.NullMarked;
