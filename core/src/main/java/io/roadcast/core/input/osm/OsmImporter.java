package io.roadcast.core.input.osm;

import io.roadcast.core.BadInputException;
import io.roadcast.core.road.RoadNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a road network of an OpenStreetMap file. The same data gives the same network in any format and any order.
 *
 * <p>A first pass finds the roads and a second their nodes, so memory follows the roads and not the buildings.
 */
public final class OsmImporter {

    private final OsmFile file;
    private final OsmLimits limits;
    private final RoadWays ways;
    private final OtherHighways otherHighways = new OtherHighways();
    private final Doubts doubts = new Doubts();

    private OsmImporter(Path path, OsmLimits limits) {
        this.file = new OsmFile(path, limits.bytes());
        this.limits = limits;
        this.ways = new RoadWays(file, limits.roadPoints());
    }

    /**
     * Imports XML, plain or in gzip or bzip2, or PBF. The content decides which, not the name.
     *
     * @throws BadInputException if the file is unreadable, damaged, too large or no map, or has no road
     */
    public static ImportedMap read(Path file) {
        return read(file, OsmLimits.STANDARD);
    }

    static ImportedMap read(Path file, OsmLimits limits) {
        return new OsmImporter(file, limits).importRoads();
    }

    /**
     * Imports the same network as {@link #read(Path)}, and then the buildings in three more passes.
     *
     * @throws BadInputException as {@link #read(Path)} does, or if the buildings are too many
     */
    public static ImportedMap readWithBuildings(Path file) {
        return readWithBuildings(file, OsmLimits.STANDARD, OsmLimits.BUILDING_POINTS);
    }

    static ImportedMap readWithBuildings(Path file, OsmLimits limits, int maxBuildingPoints) {
        OsmImporter importer = new OsmImporter(file, limits);
        ImportedMap roads = importer.importRoads();
        return new BuildingImporter(importer.file, roads, maxBuildingPoints).addBuildings();
    }

    private ImportedMap importRoads() {
        file.scan(new WayPass());
        List<RoadWay> roads = ways.inIdOrder();
        WayNodes nodes = new WayNodes(roads.stream().map(RoadWay::nodeIds).toList());
        if (!roads.isEmpty()) {
            file.scan(new NodePass(nodes));
        }
        roads.stream()
                .filter(road -> !ways.isDeleted(road))
                .forEach(road -> nodes.placeFrom(road.nodeIds(), road.locations()));
        RoadAssembler assembler = new RoadAssembler(file, nodes, doubts);
        for (RoadWay road : roads) {
            if (ways.isDeleted(road)) {
                doubts.note(Doubt.DELETED, road.id());
            } else if (road.tags().area()) {
                doubts.note(Doubt.AREA, road.id());
            } else {
                assembler.add(road, ways.isConflicting(road.id()));
            }
        }
        RoadNetwork network = assembler.build(limits.roadKm()).orElseThrow(() -> noRoad(nodes));
        return new ImportedMap(network, warnings());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        otherHighways.warning().ifPresent(warnings::add);
        warnings.addAll(doubts.warnings());
        warnings.addAll(file.warnings());
        return warnings;
    }

    private BadInputException noRoad(WayNodes nodes) {
        String cause = nodes.count() > 0 && nodes.noneGiven()
                ? "its roads come without their nodes; ask Overpass for `out geom;`, or put `(._;>;);` before `out;`."
                : "it has no road, expected ways tagged highway=motorway, trunk, primary, secondary, tertiary,"
                        + " unclassified, residential or living_street.";
        return file.fault((cause + " " + String.join(" ", warnings())).strip());
    }

    private final class WayPass implements OsmHandler {
        @Override
        public boolean wantsWay(long id) {
            return true;
        }

        @Override
        public void way(OsmWay way) {
            if (RoadTags.isRoad(way.tags())) {
                ways.add(way);
            } else if (way.tags().containsKey("highway") && !way.revision().deleted()) {
                otherHighways.add(RoadTags.value(way.tags(), "highway"));
            }
        }
    }

    /** It looks at the roads' ids again, because the version that ends a road may come first and have no tags. */
    private final class NodePass implements OsmHandler {
        private final WayNodes nodes;

        NodePass(WayNodes nodes) {
            this.nodes = nodes;
        }

        @Override
        public boolean wantsNode(long id) {
            return nodes.contains(id);
        }

        @Override
        public boolean wantsWay(long id) {
            return ways.contains(id);
        }

        @Override
        public void node(OsmNode node) {
            nodes.add(node);
        }

        @Override
        public void way(OsmWay way) {
            ways.compareWith(way);
        }
    }
}
