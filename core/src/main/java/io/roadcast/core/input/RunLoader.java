package io.roadcast.core.input;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.input.osm.OsmImporter;
import io.roadcast.core.input.trace.CsvTraceReader;
import io.roadcast.core.plan.PlanReview;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.GeneratedRoads;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadNetworkBuilder;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.trace.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads the files that a scenario names, and plans its run. */
public final class RunLoader {

    private RunLoader() {}

    public static RunPlan load(Scenario scenario, boolean recordsPositions, Consumer<String> warnings) {
        boolean shadowed = scenario.radio()
                .wave()
                .filter(wave -> wave.shadowing().buildings())
                .isPresent();
        RoadNetwork network;
        Buildings buildings = Buildings.NONE;
        if (scenario.map() instanceof MapSpec.File file) {
            Path path = Path.of(file.path());
            ImportedMap imported = shadowed ? OsmImporter.readWithBuildings(path) : OsmImporter.read(path);
            imported.warnings().forEach(warning -> warnings.accept("map: " + warning));
            network = imported.network();
            buildings = imported.buildings();
        } else {
            network = generated(scenario.map());
        }
        if (shadowed && buildings.count() == 0) {
            warnings.accept("radio.buildings: the map has no buildings, so nothing shadows a signal");
        }
        List<Track> tracks = scenario.traffic()
                .stopGo()
                .map(spec -> StopGoTracks.of(scenario, spec))
                .orElse(List.of());
        if (scenario.traffic().model() == TrafficSpec.Model.TRACE) {
            Path file = Path.of(scenario.traffic().trace().orElseThrow());
            tracks = CsvTraceReader.read(file, network.projection(), warnings).tracks();
        }
        RunPlan plan = new RunPlan(scenario, network, buildings, tracks, recordsPositions);
        PlanReview.warn(plan, warnings);
        return plan;
    }

    private static RoadNetwork generated(MapSpec map) {
        if (map instanceof MapSpec.Grid grid) {
            return GeneratedRoads.grid(grid);
        }
        if (map instanceof MapSpec.Highway highway) {
            return GeneratedRoads.highway(highway);
        }
        return new RoadNetworkBuilder().build(null);
    }
}
