package io.roadcast.core.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code --set}, or one key that a sweep changes.
 *
 * @param steps the keys and list positions that lead to the value
 */
record Assignment(List<String> steps, Value value, Origin origin) {

    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
    private static final Pattern BRACKETED_INDEX = Pattern.compile("\\[\\s*(-?\\d+)\\s*]");
    private static final Pattern STRUCTURED = Pattern.compile("^[\\[{'\"]|^- |: |\n");

    static Assignment parse(String text) {
        Origin origin = new Origin("--set " + text, Origin.Source.SET);
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw origin.error("", "expected KEY=VALUE, such as traffic.density=60");
        }
        List<String> steps = stepsOf(text.substring(0, equals), origin);
        String dotted = String.join(".", steps);
        String yaml = ValueParser.withoutOuterSpaces(text.substring(equals + 1));
        if (yaml.isEmpty()) {
            // Most often a shell variable that is not set, which must not pass for the default.
            throw origin.error(dotted, "expected a value after =, or null for the default");
        }
        // Anything else is taken whole, so that a # or & in a path is not YAML syntax.
        Value value = STRUCTURED.matcher(yaml).find()
                ? ValueParser.parse(yaml, dotted, line -> origin)
                        .orElseThrow(() -> origin.error(dotted, "expected a value, found only a comment"))
                : ValueParser.plain(yaml, origin);
        return new Assignment(steps, value, origin);
    }

    static Assignment of(String key, Value value, Origin origin) {
        return new Assignment(stepsOf(key, origin), value, origin);
    }

    static List<String> stepsOf(String key, Origin origin) {
        List<String> steps = new ArrayList<>();
        for (String step : BRACKETED_INDEX.matcher(key).replaceAll(".$1").split("\\.", -1)) {
            steps.add(ValueParser.withoutOuterSpaces(step));
        }
        if (steps.contains("") || steps.size() > YamlText.MAX_DEPTH) {
            throw origin.place().startsWith("--set")
                    ? origin.error("", "expected KEY=VALUE, such as traffic.density=60")
                    : origin.error(key, "expected a key such as traffic.density");
        }
        if (steps.size() > 3 && Names.same(steps.get(0), Layout.SWEEP) && Names.same(steps.get(1), SweepSection.VARY)) {
            // A varied key is one key, dots and all.
            return List.of(steps.get(0), steps.get(1), String.join(".", steps.subList(2, steps.size())));
        }
        return steps;
    }

    String key() {
        return keyAt(steps.size());
    }

    /** Whether it sets this dotted key, or a section that holds it. */
    boolean replaces(String dottedKey) {
        return (Names.fold(dottedKey) + ".").startsWith(Names.fold(key()) + ".");
    }

    /** Whether its value is a section that spells out the key which the other sets. */
    boolean spellsOut(Assignment inner) {
        if (inner.steps.size() <= steps.size() || !replaces(inner.key())) {
            return false;
        }
        Value within = value;
        for (String step : inner.steps.subList(steps.size(), inner.steps.size())) {
            Value.Entry entry = within instanceof Value.Mapping mapping ? mapping.get(step) : null;
            if (entry == null) {
                return false;
            }
            within = entry.value();
        }
        return true;
    }

    void applyTo(Value.Mapping scenario) {
        assign(scenario, 0);
        Layout.expandShortForms(scenario);
    }

    /** Returns what takes the place of {@code current}, which the first {@code depth} steps lead to. */
    private Value assign(@Nullable Value current, int depth) {
        if (depth == steps.size()) {
            return value.copy(same -> same);
        }
        String step = steps.get(depth);
        Value container = current;
        if (container == null || Layout.isVacant(container)) {
            container =
                    INDEX.matcher(step).matches() ? Value.Sequence.of(List.of(), origin) : Value.Mapping.empty(origin);
        }
        if (container instanceof Value.Mapping mapping) {
            assignKey(mapping, depth);
        } else if (container instanceof Value.Sequence sequence) {
            assignItem(sequence.items(), depth);
        } else {
            throw origin.error(keyAt(depth), "this is the single value " + container.describe() + ", with no " + step);
        }
        return container;
    }

    private void assignKey(Value.Mapping mapping, int depth) {
        String key = steps.get(depth);
        Value.Entry old = mapping.get(key);
        boolean last = depth == steps.size() - 1;
        Value assigned = assign(old == null ? null : old.value(), depth + 1);
        mapping.put(key, old == null || last ? origin : old.origin(), assigned);
        if (depth == 0 || value instanceof Value.Null) {
            return;
        }
        for (String rival : Layout.displacedBy(steps.get(0), key)) {
            Value.Entry entry = mapping.get(rival);
            if (entry != null && entry.origin().yieldsTo(origin)) {
                mapping.remove(rival);
            }
        }
    }

    private void assignItem(List<Value> items, int depth) {
        String step = steps.get(depth);
        String key = keyAt(depth);
        if (!INDEX.matcher(step).matches()) {
            throw origin.error(key, "this is a list, expected a position from 0, as in " + key + ".0");
        }
        int index = Integer.parseInt(step);
        if (index > items.size()) {
            throw origin.error(key, "expected a position from 0 to " + items.size() + ", where the last adds an item");
        }
        if (index == items.size()) {
            // A lone item is a whole speed range, so "the first of the default two" would be misread.
            if (Stream.of(Layout.HAZARDS, Layout.ROADSIDE_UNITS, Layout.TYPES, Layout.TRIPS)
                    .noneMatch(list -> Names.same(steps.get(depth - 1), list))) {
                throw origin.error(key, "the scenario has no item " + index + " here, so set the whole value");
            }
            items.add(assign(null, depth + 1));
        } else {
            items.set(index, assign(items.get(index), depth + 1));
        }
    }

    private String keyAt(int depth) {
        return String.join(".", steps.subList(0, depth));
    }
}
