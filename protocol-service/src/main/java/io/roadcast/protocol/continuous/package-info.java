/** The baseline for regional alerts in which nobody ever keeps quiet. */
@NullMarked
package io.roadcast.protocol.continuous;

import org.jspecify.annotations.NullMarked;
