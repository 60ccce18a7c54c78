/** The pages named {@code report.html}: what any of them is made of, and that of a run. */
@NullMarked
package io.roadcast.metrics.page;

import org.jspecify.annotations.NullMarked;
