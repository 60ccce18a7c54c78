/** What a run simulates. Each key of a scenario file is declared in the record that it fills. */
@NullMarked
package io.roadcast.core.scenario;

import org.jspecify.annotations.NullMarked;
