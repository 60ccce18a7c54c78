package io.roadcast.core.input.osm;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.road.RoadNetwork;
import java.util.List;

/**
 * The roads and buildings of an OpenStreetMap file.
 *
 * @param buildings in the projection of the roads; none unless they were asked for
 * @param warnings what was dropped or guessed, one sentence for each cause
 */
public record ImportedMap(RoadNetwork network, Buildings buildings, List<String> warnings) {

    public ImportedMap {
        warnings = List.copyOf(warnings);
    }

    public ImportedMap(RoadNetwork network, List<String> warnings) {
        this(network, Buildings.NONE, warnings);
    }
}
