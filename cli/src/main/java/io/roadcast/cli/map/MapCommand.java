package io.roadcast.cli.map;

import io.roadcast.core.input.MapFiles;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.road.MainRoad;
import io.roadcast.core.road.MainRoads;
import io.roadcast.core.road.RoadClass;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what a run would make of a map, before any time is spent on the run. */
@Command(name = "map", description = "Reports and draws the roads that an OpenStreetMap file or a SUMO network gives.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class MapCommand implements Runnable {

    private static final RoadClass MAIN_ROAD_CLASS = RoadClass.SECONDARY;
    private static final double MAIN_ROAD_LENGTH_M = 500;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "OpenStreetMap XML (plain, gzip or bzip2) or PBF, or a SUMO .net.xml.")
    Path file;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Option(names = "--buildings", description = "Also count and draw the buildings that shadow the radio.")
    boolean buildings;

    @Option(names = "--png", paramLabel = "FILE", description = "Draw the roads into this file.")
    @Nullable
    Path png;

    @Override
    public void run() {
        PngFile pictureFile = png == null ? null : PngFile.at(png, file);
        ImportedMap map = MapFiles.read(file, buildings);
        List<MainRoad> mainRoads = MainRoads.find(map.network(), MAIN_ROAD_CLASS, MAIN_ROAD_LENGTH_M);
        MapReport report = MapReport.of(map, mainRoads, buildings);
        String title = String.valueOf(file.getFileName());
        if (pictureFile != null) {
            pictureFile.write(new MapPicture(map, mainRoads, Lettering.ofThisMachine()).draw(title, report));
        }
        CommandLine commandLine = spec.commandLine();
        map.warnings().forEach(warning -> commandLine.getErr().println("warning: " + warning));
        commandLine.getOut().println(json ? report.toJson() : report.toText(title));
    }
}
