package io.roadcast.core.input.osm;

import io.roadcast.core.road.RoadNetwork;
import java.util.List;

/**
 * The roads of an OpenStreetMap file.
 *
 * @param warnings what was dropped or guessed, one sentence for each cause
 */
public record ImportedMap(RoadNetwork network, List<String> warnings) {

    public ImportedMap {
        warnings = List.copyOf(warnings);
    }
}
