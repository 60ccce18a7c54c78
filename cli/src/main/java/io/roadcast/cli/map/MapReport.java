package io.roadcast.cli.map;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.roadcast.core.input.osm.ImportedMap;
import io.roadcast.core.road.MainRoad;
import io.roadcast.core.road.Node;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetwork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.databind.json.JsonMapper;

/** The figures of an imported map. The components are the keys of its JSON, and lengths are rounded to the metre. */
record MapReport(
        double roadKm,
        double laneKm,
        double oneWayKm,
        Map<String, Double> roadKmByClass,
        double widthKm,
        double heightKm,
        int segments,
        long junctions,
        long signals,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer buildings,
        int mainRoads,
        List<NamedLength> mainRoadList,
        List<String> warnings) {

    private static final int MAIN_ROADS_IN_TEXT = 12;

    record NamedLength(String name, double km, int directions) {}

    static MapReport of(ImportedMap map, List<MainRoad> mainRoads, boolean withBuildings) {
        RoadNetwork network = map.network();
        Map<String, Double> kmByClass = new LinkedHashMap<>();
        for (RoadClass roadClass : RoadClass.values()) {
            kmByClass.put(
                    roadClass.name().toLowerCase(Locale.ROOT), kmOf(network, road -> road.roadClass() == roadClass));
        }
        Envelope bounds = network.bounds();
        return new MapReport(
                km(network.roadLengthM()),
                km(network.laneLengthM()),
                kmOf(network, RoadAttributes::oneWay),
                kmByClass,
                km(bounds.getWidth()),
                km(bounds.getHeight()),
                network.segments().size(),
                network.nodes().stream().filter(Node::isJunction).count(),
                network.nodes().stream().filter(Node::signal).count(),
                withBuildings ? map.buildings().count() : null,
                mainRoads.size(),
                mainRoads.stream()
                        .map(road -> new NamedLength(
                                road.name(),
                                km(road.lengthM()),
                                road.directions().size()))
                        .sorted(Comparator.comparingDouble(NamedLength::km).reversed())
                        .toList(),
                map.warnings());
    }

    String toJson() {
        return JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(this);
    }

    String toText(String title) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "%s: %.1f km by %.1f km%n", title, widthKm, heightKm));
        lines.add(lengthRow("Roads", roadKm));
        roadKmByClass.forEach((name, km) -> {
            if (km > 0) {
                lines.add(lengthRow("  " + name.replace('_', ' '), km));
            }
        });
        lines.add(lengthRow("One-way roads", oneWayKm));
        lines.add(lengthRow("Lanes", laneKm));
        lines.add(countRow("Segments", segments));
        lines.add(countRow("Junctions", junctions));
        lines.add(countRow("Signals", signals));
        if (buildings != null) {
            lines.add(countRow("Buildings", buildings));
        }
        lines.add(countRow("Main roads", mainRoads));
        mainRoadList.stream()
                .limit(MAIN_ROADS_IN_TEXT)
                .forEach(road -> lines.add(
                        lengthRow("", road.km()) + "  " + (road.name().isEmpty() ? "(no name)" : road.name())));
        if (mainRoads > MAIN_ROADS_IN_TEXT) {
            lines.add(" ".repeat(31) + "and " + (mainRoads - MAIN_ROADS_IN_TEXT) + " more, which --json lists");
        }
        return String.join(System.lineSeparator(), lines);
    }

    private static String lengthRow(String label, double km) {
        return String.format(Locale.ROOT, "%-16s%10.3f km", label, km);
    }

    private static String countRow(String label, long count) {
        return String.format(Locale.ROOT, "%-16s%10d", label, count);
    }

    private static double kmOf(RoadNetwork network, Predicate<RoadAttributes> counted) {
        return km(network.segments().stream()
                .filter(segment -> counted.test(segment.road()))
                .mapToDouble(segment -> segment.centreLine().lengthM())
                .sum());
    }

    private static double km(double metres) {
        return Math.round(metres) / 1000.0;
    }
}
