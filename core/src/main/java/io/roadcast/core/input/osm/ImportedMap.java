package io.roadcast.core.input.osm;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.road.RoadNetwork;
import java.util.List;
import java.util.Optional;

/**
 * The roads and buildings of a map file.
 *
 * @param buildings in the projection of the roads; none unless they were asked for
 * @param warnings what was dropped or guessed, one sentence for each cause
 * @param lanes present if the file gives lanes and junctions itself, as a SUMO network does
 */
public record ImportedMap(RoadNetwork network, Buildings buildings, List<String> warnings, Optional<LaneGraph> lanes) {

    public ImportedMap {
        warnings = List.copyOf(warnings);
    }

    public ImportedMap(RoadNetwork network, Buildings buildings, List<String> warnings) {
        this(network, buildings, warnings, Optional.empty());
    }

    public ImportedMap(RoadNetwork network, List<String> warnings) {
        this(network, Buildings.NONE, warnings);
    }
}
