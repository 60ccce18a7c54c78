/** What the protocols for regional alerts share: rounds, and a keeper for each alert. */
@NullMarked
package io.roadcast.protocol.common.regional;

import org.jspecify.annotations.NullMarked;
