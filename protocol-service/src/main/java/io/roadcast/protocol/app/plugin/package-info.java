/** Loads protocols from jars. The command line uses it too, so it knows no Spring. */
@NullMarked
package io.roadcast.protocol.app.plugin;

import org.jspecify.annotations.NullMarked;
