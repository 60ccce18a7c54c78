/** NoACK, the baseline in which every vehicle in the dangerous area transmits. */
@NullMarked
package io.roadcast.protocol.noack;

import org.jspecify.annotations.NullMarked;
