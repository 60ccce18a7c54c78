package io.roadcast.core.input;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.input.sumo.SumoScenario;
import io.roadcast.core.input.trace.TraceReader;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.plan.PlanReview;
import io.roadcast.core.plan.Recording;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.plan.Streets;
import io.roadcast.core.road.GeneratedRoads;
import io.roadcast.core.road.Projection;
import io.roadcast.core.road.RoadNetwork;
import io.roadcast.core.road.RoadNetworkBuilder;
import io.roadcast.core.scenario.LiveSpec;
import io.roadcast.core.scenario.MapSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.scenario.TrafficSpec;
import io.roadcast.core.trace.Track;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the files that a scenario names, and plans its run. */
public final class RunLoader {

    /** A file's content, with what its reader had to say. */
    private record Loaded<T>(T content, List<String> warnings) {}

    private final Map<List<Object>, SoftReference<Loaded<ImportedMap>>> maps = new HashMap<>();
    private final Map<List<Object>, SoftReference<Loaded<SumoScenario>>> sumoScenarios = new HashMap<>();
    private final Map<List<Object>, SoftReference<Loaded<List<Track>>>> traces = new HashMap<>();

    private final boolean uploaded;

    /** A loader for the files of the user who runs this program. */
    public RunLoader() {
        this(false);
    }

    private RunLoader(boolean uploaded) {
        this.uploaded = uploaded;
    }

    /** A loader for a server. It opens the files that the scenario names, and none that those name in turn. */
    public static RunLoader forUploads() {
        return new RunLoader(true);
    }

    public static RunPlan load(Scenario scenario, boolean recordsPositions, Consumer<String> warnings) {
        return new RunLoader().plan(scenario, Recording.positionsIf(recordsPositions), warnings);
    }

    /** One loader reads each file once, as far as memory allows. Any thread may call this. */
    public RunPlan plan(Scenario scenario, Recording recording, Consumer<String> warnings) {
        boolean shadowed = scenario.radio()
                .wave()
                .filter(wave -> wave.shadowing().buildings())
                .isPresent();
        RoadNetwork network;
        Buildings buildings = Buildings.NONE;
        Optional<Streets> streets = Optional.empty();
        Optional<LaneGraph> mapsLanes = Optional.empty();
        if (scenario.traffic().sumo().isPresent()) {
            Path path = Path.of(scenario.traffic().sumo().get());
            SumoScenario sumo = remembered(
                    sumoScenarios,
                    List.of(path, shadowed),
                    said -> uploaded
                            ? SumoScenario.readUploaded(path, shadowed, said)
                            : SumoScenario.read(path, shadowed, said),
                    warnings);
            network = sumo.network();
            buildings = sumo.buildings();
            streets = scenario.traffic()
                    .idm()
                    .map(idm -> new Streets(
                            sumo.lanes(), false, sumo.demand(scenario.seed(), scenario.durationUs(), warnings)));
        } else if (scenario.map() instanceof MapSpec.File file) {
            Path path = Path.of(file.path());
            ImportedMap imported =
                    remembered(maps, List.of(path, shadowed), unused -> MapFiles.read(path, shadowed), warnings);
            imported.warnings().forEach(warning -> warnings.accept("map: " + warning));
            network = imported.network();
            buildings = imported.buildings();
            mapsLanes = imported.lanes();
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
            tracks = remembered(
                    traces,
                    List.of(file, scenario.map(), scenario.traffic().sumo()),
                    said -> TraceReader.read(file, network.projection(), said).tracks(),
                    warnings);
        }
        if (streets.isEmpty() && scenario.traffic().idm().isPresent()) {
            streets = Optional.of(Streets.of(scenario, network, mapsLanes));
        }
        RunPlan plan =
                new RunPlan(scenario, network, buildings, tracks, fedTracks(scenario, warnings), streets, recording);
        PlanReview.warn(plan, warnings);
        return plan;
    }

    /** What a trace is warned of, such as gaps and single rows, is usual in a log. A misread name changes the result. */
    private List<Track> fedTracks(Scenario scenario, Consumer<String> warnings) {
        return scenario.live()
                .flatMap(LiveSpec::log)
                .map(Path::of)
                .map(file -> remembered(
                        traces,
                        List.of(file),
                        said -> TraceReader.read(
                                        file,
                                        Optional.of(Projection.unknown(
                                                file + ": expected the columns x and y, as a live run writes them")),
                                        said)
                                .tracks(),
                        warning -> {
                            if (warning.contains(TextFiles.NOT_UTF_8)) {
                                warnings.accept(warning);
                            }
                        }))
                .orElse(List.of());
    }

    private synchronized <T> T remembered(
            Map<List<Object>, SoftReference<Loaded<T>>> memory,
            List<Object> key,
            Function<Consumer<String>, T> reader,
            Consumer<String> warnings) {
        SoftReference<Loaded<T>> reference = memory.get(key);
        Loaded<T> loaded = reference == null ? null : reference.get();
        if (loaded != null) {
            loaded.warnings().forEach(warnings);
            return loaded.content();
        }
        List<String> said = new ArrayList<>();
        T content = reader.apply(warnings.andThen(said::add));
        memory.put(key, new SoftReference<>(new Loaded<>(content, said)));
        return content;
    }

    private static RoadNetwork generated(MapSpec map) {
        if (map instanceof MapSpec.Grid grid) {
            return GeneratedRoads.grid(grid);
        }
        if (map instanceof MapSpec.Highway highway) {
            return GeneratedRoads.highway(highway);
        }
        if (map instanceof MapSpec.Ring ring) {
            return GeneratedRoads.ring(ring);
        }
        return new RoadNetworkBuilder().build(null);
    }
}
