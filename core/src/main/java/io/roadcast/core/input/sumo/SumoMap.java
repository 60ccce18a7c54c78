package io.roadcast.core.input.sumo;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.road.RoadNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A SUMO network on its own, as a map. It has no buildings, and no other file is read. */
public final class SumoMap {

    private SumoMap() {}

    /** Whether the file starts as a network does. */
    public static boolean isNetwork(Path file) {
        return SumoFiles.rootKind(file).equals("net");
    }

    /**
     * Imports a network with its lanes.
     *
     * @throws BadInputException if the file is damaged or too large, or has no road
     */
    public static ImportedMap read(Path file) {
        List<String> warnings = new ArrayList<>();
        Omissions omissions = new Omissions();
        NetFile net = new NetFile(new SumoFiles(new Folder.Nowhere(), warnings::add), file, omissions);
        Streets streets = new Streets(net, omissions);
        RoadNetwork network = CentreLines.of(net);
        LaneGraph lanes = Junctions.join(streets, 0, omissions);
        omissions.report(warnings::add);
        if (net.leftHand) {
            warnings.add("traffic keeps left in this network, which the idm model follows and the free model does not");
        }
        return new ImportedMap(network, Buildings.NONE, warnings, Optional.of(lanes));
    }
}
