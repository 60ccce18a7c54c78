package io.roadcast.core.input.sumo;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.demand.Demand;
import io.roadcast.core.input.InputFiles;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.road.RoadNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A SUMO configuration with all that it names. Any thread may use it, and it reads no file once it is made. */
public final class SumoScenario {

    private final Config config;
    private final Streets streets;
    private final RoadNetwork network;
    private final LaneGraph lanes;
    private final Buildings buildings;
    private final List<Departures> departures;
    private final Itineraries itineraries;

    private SumoScenario(Folder folder, Path file, boolean withBuildings, Consumer<String> warnings) {
        SumoFiles files = new SumoFiles(folder, warnings);
        Omissions omissions = new Omissions();
        config = new Config(files, file, omissions);
        NetFile net = new NetFile(files, config.network, omissions);
        streets = new Streets(net, omissions);
        network = CentreLines.of(net);
        Polygons polygons = new Polygons(files, network, omissions);
        departures = new Contents(files, config, streets, withBuildings ? polygons::read : unused -> {}, omissions)
                .departures;
        lanes = Junctions.join(streets, config.beginMs, omissions);
        buildings = polygons.buildings();
        itineraries = new Itineraries(streets, lanes);
        omissions.report(warnings);
    }

    /**
     * Reads a configuration and the files that it names, or a zip archive that holds them all.
     *
     * @throws BadInputException if a file is missing, damaged or too large, or names something that is not there
     */
    public static SumoScenario read(Path config, boolean withBuildings, Consumer<String> warnings) {
        return read(config, new Folder.Disk(), withBuildings, warnings);
    }

    /** The same for someone else's file, which must be a zip archive: no other file on this computer is looked at. */
    public static SumoScenario readUploaded(Path archive, boolean withBuildings, Consumer<String> warnings) {
        return read(archive, new Folder.Nowhere(), withBuildings, warnings);
    }

    private static SumoScenario read(Path file, Folder around, boolean withBuildings, Consumer<String> warnings) {
        if (!ZipFolder.isZip(file)) {
            return new SumoScenario(around, file, withBuildings, warnings);
        }
        try (ZipFolder zip = ZipFolder.open(file)) {
            return new SumoScenario(zip, zip.config(), withBuildings, warnings);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** The roads' centre lines, in the network's own x and y. */
    public RoadNetwork network() {
        return network;
    }

    /** A road for each edge that a motor vehicle may use, named by its id. Time 0 is the configuration's begin. */
    public LaneGraph lanes() {
        return lanes;
    }

    /** None, unless they were asked for. */
    public Buildings buildings() {
        return buildings;
    }

    /** Whether traffic keeps left. The lanes' shapes and the right of way already say so. */
    public boolean leftHand() {
        return streets.net.leftHand;
    }

    /**
     * The vehicles that depart within a run. A longer run has the same ones first, and each trip lists all its roads.
     *
     * @throws BadInputException if one of them cannot drive its route
     */
    public Demand demand(long seed, long durationUs, Consumer<String> warnings) {
        return new DemandDraw(config, streets, itineraries, seed).draw(departures, durationUs, warnings);
    }
}
