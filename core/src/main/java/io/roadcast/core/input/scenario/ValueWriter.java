package io.roadcast.core.input.scenario;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.serializer.Serializer;

/** Writes a {@link Value} as YAML that {@link ValueParser} reads back the same. */
final class ValueWriter {

    /** A top-level section's own keys get a line each, and so do lists of sections. */
    private static final int BLOCK_LEVELS = 2;

    private ValueWriter() {}

    static String page(Value value) {
        return emit(node(value, 0, true));
    }

    static String oneLine(Value value) {
        return value instanceof Value.Null
                ? "null"
                : emit(node(value, 0, false)).strip();
    }

    private static Node node(Value value, int depth, boolean mayBreak) {
        if (value instanceof Value.Mapping mapping) {
            boolean block = mayBreak
                    && (depth < BLOCK_LEVELS
                            || mapping.entries().values().stream().anyMatch(entry -> listsSections(entry.value())));
            List<NodeTuple> pairs = mapping.entries().values().stream()
                    .map(entry -> new NodeTuple(
                            scalar(entry.key(), ScalarStyle.PLAIN), node(entry.value(), depth + 1, block)))
                    .toList();
            return new MappingNode(Tag.MAP, pairs, block ? FlowStyle.BLOCK : FlowStyle.FLOW);
        }
        if (value instanceof Value.Sequence list) {
            boolean block = mayBreak && listsSections(list);
            List<Node> items = list.items().stream()
                    .map(item -> node(item, depth + 1, false))
                    .toList();
            return new SequenceNode(Tag.SEQ, items, block ? FlowStyle.BLOCK : FlowStyle.FLOW);
        }
        if (value instanceof Value.Scalar text) {
            boolean plain = ValueParser.plain(ValueParser.withoutOuterSpaces(text.text()), text.origin())
                            .equals(text)
                    && text.text().chars().noneMatch(Character::isISOControl);
            return scalar(text.text(), plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
        }
        return scalar("null", ScalarStyle.PLAIN);
    }

    private static boolean listsSections(Value value) {
        return value instanceof Value.Sequence list && list.items().stream().anyMatch(Value.Mapping.class::isInstance);
    }

    private static Node scalar(String text, ScalarStyle style) {
        return new ScalarNode(Tag.STR, text, null, null, style);
    }

    private static String emit(Node node) {
        DumperOptions options = new DumperOptions();
        options.setWidth(Integer.MAX_VALUE);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        Serializer serializer = new Serializer(new Emitter(text, options), new YamlText.TextOnly(), options, null);
        try {
            serializer.open();
            serializer.serialize(node);
            serializer.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
