package io.roadcast.metrics.report;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The values of a resolved scenario as they are written. Reading them needs neither its protocol nor its files. */
public final class ScenarioText {

    private final Map<String, String> values = new HashMap<>();

    private ScenarioText() {}

    /** Reads what {@code ScenarioWriter} wrote. */
    public static ScenarioText of(String yaml) {
        ScenarioText text = new ScenarioText();
        text.add("", new Yaml().compose(new StringReader(yaml)));
        return text;
    }

    private void add(String key, Node node) {
        String prefix = key.isEmpty() ? "" : key + ".";
        if (node instanceof ScalarNode scalar) {
            values.put(key, scalar.getValue());
        } else if (node instanceof SequenceNode list) {
            for (int i = 0; i < list.getValue().size(); i++) {
                add(prefix + i, list.getValue().get(i));
            }
        } else if (node instanceof MappingNode section) {
            for (NodeTuple entry : section.getValue()) {
                add(prefix + ((ScalarNode) entry.getKeyNode()).getValue(), entry.getValueNode());
            }
        }
    }

    /** The value of a dotted key, such as {@code hazards.0.kind}. */
    public Optional<String> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The names of the entries in {@code hazards} and {@code injected} of one kind. */
    public List<String> hazardsOfKind(String kind) {
        List<String> names = new ArrayList<>();
        for (String list : List.of("hazards.", "injected.")) {
            for (int i = 0; values.containsKey(list + i + ".kind"); i++) {
                if (kind.equals(values.get(list + i + ".kind"))) {
                    find(list + i + ".name").ifPresent(names::add);
                }
            }
        }
        return names;
    }
}
