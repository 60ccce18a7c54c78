package io.roadcast.core.input;

import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.input.osm.OsmImporter;
import io.roadcast.core.input.sumo.SumoMap;
import java.nio.file.Path;

/** Imports a map of any kind that we read. */
public final class MapFiles {

    private MapFiles() {}

    /** Imports an OpenStreetMap file or a SUMO network. The content decides which, not the name. */
    public static ImportedMap read(Path file, boolean withBuildings) {
        if (SumoMap.isNetwork(file)) {
            return SumoMap.read(file);
        }
        return withBuildings ? OsmImporter.readWithBuildings(file) : OsmImporter.read(file);
    }
}
