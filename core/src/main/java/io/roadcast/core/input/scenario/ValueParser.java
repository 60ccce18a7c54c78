package io.roadcast.core.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns YAML or JSON into a {@link Value}. Aliases are copied, so that an override changes one place only. */
final class ValueParser {

    static final int MAX_VALUES = 100_000;

    private static final List<String> NULLS = List.of("null", "Null", "NULL", "~");
    private static final List<Tag> PLAIN_TAGS = List.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.MAP, Tag.SEQ);
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[+\u2212-]?\\d+");
    private static final Pattern DIGITS_AND_UNIT = Pattern.compile("\\d+[\\p{Zs}]*[\\p{L}%][^\\d]*");

    private final IntFunction<Origin> lineOrigin;
    private int values;

    private ValueParser(IntFunction<Origin> lineOrigin) {
        this.lineOrigin = lineOrigin;
    }

    /** Parses the value of a dotted key, or a whole scenario if the key is empty. Empty if the text is blank. */
    static Optional<Value> parse(String text, String key, IntFunction<Origin> lineOrigin) {
        return Optional.ofNullable(YamlText.compose(text, lineOrigin))
                .map(root -> new ValueParser(lineOrigin).convert(root, key, 0));
    }

    /** What text with no quotes round it means. */
    static Value plain(String text, Origin origin) {
        return NULLS.contains(text) ? new Value.Null(origin) : new Value.Scalar(text, origin);
    }

    private Value convert(Node node, String key, int depth) {
        Origin origin = originOf(node);
        if (depth > YamlText.MAX_DEPTH) {
            throw origin.error("", YamlText.TOO_DEEP);
        }
        if (++values > MAX_VALUES) {
            throw origin.error("", "more than the limit of " + MAX_VALUES + " values, once aliases are expanded");
        }
        if (!PLAIN_TAGS.contains(node.getTag())) {
            throw origin.error(key, "expected a plain value, found the YAML tag " + node.getTag());
        }
        if (node instanceof MappingNode mapping) {
            return mapping(mapping.getValue(), origin, key, depth);
        }
        if (node instanceof SequenceNode sequence) {
            return sequence(sequence.getValue(), origin, key, depth);
        }
        ScalarNode scalar = (ScalarNode) node;
        return scalar.isPlain()
                ? plain(withoutOuterSpaces(scalar.getValue()), origin)
                : new Value.Scalar(scalar.getValue(), origin);
    }

    private Value mapping(List<NodeTuple> pairs, Origin origin, String key, int depth) {
        Value.Mapping mapping = Value.Mapping.empty(origin);
        int next = 0;
        while (next < pairs.size()) {
            NodeTuple pair = pairs.get(next++);
            Origin keyOrigin = originOf(pair.getKeyNode());
            if (!(pair.getKeyNode() instanceof ScalarNode keyNode)) {
                throw keyOrigin.error(key, "expected a key, found a list or a section");
            }
            String name = withoutOuterSpaces(keyNode.getValue());
            String dotted = Names.dotted(key, name);
            Value.Entry earlier = mapping.get(name);
            if (earlier != null) {
                String first = keyOrigin.inFile()
                        ? "; the first is at " + earlier.origin().place()
                        : "";
                throw keyOrigin.error(dotted, "this key is given twice" + first);
            }
            Value value = convert(pair.getValueNode(), dotted, depth + 1);
            // YAML cuts {period: 2,52 s} at the comma. No key starts with a digit, so the halves belong together.
            String whole = next < pairs.size() && isEmpty(pairs.get(next).getValueNode())
                    ? joinedAtComma(pair.getValueNode(), pairs.get(next).getKeyNode())
                    : null;
            if (whole != null) {
                value = new Value.Scalar(whole, value.origin());
                next++;
            }
            mapping.put(name, keyOrigin, value);
        }
        return mapping;
    }

    private Value sequence(List<Node> nodes, Origin origin, String key, int depth) {
        List<Value> items = new ArrayList<>();
        String doubtfulComma = null;
        for (int i = 0; i < nodes.size(); i++) {
            items.add(convert(nodes.get(i), Names.dotted(key, Integer.toString(i)), depth + 1));
            // [40,80] is two numbers, but [0,5 km/h] may be one.
            if (i > 0
                    && doubtfulComma == null
                    && nodes.get(i) instanceof ScalarNode second
                    && DIGITS_AND_UNIT.matcher(second.getValue()).matches()) {
                doubtfulComma = joinedAtComma(nodes.get(i - 1), second);
            }
        }
        return new Value.Sequence(items, doubtfulComma, origin);
    }

    /** The two as one text, if they are a whole number and more digits with only a comma between them. */
    private static @Nullable String joinedAtComma(Node before, Node after) {
        if (before instanceof ScalarNode first
                && after instanceof ScalarNode second
                && first.isPlain()
                && second.isPlain()
                && second.getStartMark().getIndex() == first.getEndMark().getIndex() + 1
                && WHOLE_NUMBER.matcher(first.getValue()).matches()
                && !second.getValue().isEmpty()
                && Character.isDigit(second.getValue().charAt(0))) {
            return first.getValue() + "," + second.getValue();
        }
        return null;
    }

    private static boolean isEmpty(Node node) {
        return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
    }

    /** Like {@link String#strip}, but for non-breaking spaces too. */
    static String withoutOuterSpaces(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private Origin originOf(Node node) {
        return lineOrigin.apply(node.getStartMark().getLine() + 1);
    }
}
