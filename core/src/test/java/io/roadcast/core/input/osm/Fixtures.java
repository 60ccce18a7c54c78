package io.roadcast.core.input.osm;

import io.roadcast.core.road.Polyline;
import io.roadcast.core.road.RoadNetwork;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Small maps, written as XML. */
final class Fixtures {

    /** The length of 0.001 degrees along the equator. */
    static final double STEP_M = 111.319;

    /** Nodes 1 to 5, one step apart along the equator. */
    static final String NODES = """
            <node id="1" lat="0" lon="0.001"/>
            <node id="2" lat="0" lon="0.002"/>
            <node id="3" lat="0" lon="0.003"/>
            <node id="4" lat="0" lon="0.004"/>
            <node id="5" lat="0" lon="0.005"/>
            """;

    private Fixtures() {}

    static String osm(String... elements) {
        return "<osm version=\"0.6\">\n" + String.join("", elements) + "</osm>\n";
    }

    static String street(long id, long... nodeIds) {
        return way("id='" + id + "'", "highway=residential", nodeIds);
    }

    static String way(String attributes, String tags, long... nodeIds) {
        return "<way " + attributes + ">"
                + Arrays.stream(nodeIds)
                        .mapToObj(id -> "<nd ref='" + id + "'/>")
                        .collect(Collectors.joining())
                + tags(tags).entrySet().stream()
                        .map(tag -> "<tag k='" + tag.getKey() + "' v='" + tag.getValue() + "'/>")
                        .collect(Collectors.joining())
                + "</way>\n";
    }

    /** Tags written as {@code key=value & key=value}. */
    static Map<String, String> tags(String text) {
        Map<String, String> tags = new HashMap<>();
        for (String tag : text.split("&")) {
            if (!tag.isBlank()) {
                String[] keyAndValue = tag.strip().split("=", 2);
                tags.put(keyAndValue[0], keyAndValue[1]);
            }
        }
        return tags;
    }

    static Path write(Path folder, byte[] content) {
        try {
            return Files.write(folder.resolve("town.map"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ImportedMap read(Path folder, byte[] content) {
        return OsmImporter.read(write(folder, content));
    }

    static ImportedMap read(Path folder, String xml) {
        return read(folder, xml.getBytes(StandardCharsets.UTF_8));
    }

    /** Everything about a network, to the last bit, in a form that can be compared. */
    static List<String> contentOf(ImportedMap map) {
        RoadNetwork network = map.network();
        List<String> content = new ArrayList<>(List.of(network.projection().toString()));
        network.nodes().forEach(node -> content.add(node.position() + " " + node.signal()));
        network.links().forEach(link -> {
            StringBuilder text = new StringBuilder(link.fromNode() + " to " + link.toNode() + " " + link.road());
            Polyline line = link.line();
            for (int point = 0; point < line.pointCount(); point++) {
                text.append(' ').append(line.xM(point)).append(',').append(line.yM(point));
            }
            content.add(text.toString());
        });
        return content;
    }
}
