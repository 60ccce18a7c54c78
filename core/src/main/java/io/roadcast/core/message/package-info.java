/** What stages tell each other. A message is never changed once it has been sent, so several stages may share it. */
@NullMarked
package io.roadcast.core.message;

import org.jspecify.annotations.NullMarked;
