package io.roadcast.core.input;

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
        RoadNetwork network = network(scenario.map(), warnings);
        List<Track> tracks = List.of();
        if (scenario.traffic().model() == TrafficSpec.Model.TRACE) {
            Path file = Path.of(scenario.traffic().trace().orElseThrow());
            tracks = CsvTraceReader.read(file, network.projection(), warnings).tracks();
        }
        RunPlan plan = new RunPlan(scenario, network, tracks, recordsPositions);
        PlanReview.warn(plan, warnings);
        return plan;
    }

    private static RoadNetwork network(MapSpec map, Consumer<String> warnings) {
        if (map instanceof MapSpec.File file) {
            ImportedMap imported = OsmImporter.read(Path.of(file.path()));
            imported.warnings().forEach(warning -> warnings.accept("map: " + warning));
            return imported.network();
        }
        if (map instanceof MapSpec.Grid grid) {
            return GeneratedRoads.grid(grid);
        }
        if (map instanceof MapSpec.Highway highway) {
            return GeneratedRoads.highway(highway);
        }
        return new RoadNetworkBuilder().build(null);
    }
}
