package io.roadcast.core.input.scenario;

import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.sweep.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code sweep.vary}. */
final class VariationsReader {

    private static final String PATH = Layout.SWEEP + "." + SweepSection.VARY;
    private static final int MAX_AXES = 20;
    private static final List<String> FIXED_KEYS = List.of(Scenario.VERSION.name(), Scenario.NAME.name(), Layout.SWEEP);

    private final Map<String, Variation> byKey = new LinkedHashMap<>();

    private VariationsReader() {}

    static List<Variation> read(Section sweep) {
        VariationsReader reader = new VariationsReader();
        sweep.child(SweepSection.VARY).entries().forEach(entry -> reader.add("", entry));
        List<Variation> variations = List.copyOf(reader.byKey.values());
        if (variations.size() > MAX_AXES) {
            throw sweep.error(SweepSection.VARY, "more than the limit of " + MAX_AXES + " keys");
        }
        long points = 1;
        for (Variation variation : variations) {
            points *= variation.choices().size();
            if (points > Sweep.MAX_POINTS) {
                throw sweep.error(SweepSection.VARY, "more than the limit of " + Sweep.MAX_POINTS + " points");
            }
        }
        refuseOverlaps(variations);
        return variations;
    }

    /** Keys may be dotted or nested. What the command line gives replaces the file's, in either form. */
    private void add(String parent, Value.Entry entry) {
        String key = Names.dotted(parent, entry.key());
        if (entry.value() instanceof Value.Mapping nested && !nested.entries().isEmpty()) {
            nested.entries().values().forEach(inner -> add(key, inner));
            return;
        }
        String folded = Names.fold(String.join(".", Assignment.stepsOf(key, entry.origin())));
        if (byKey.containsKey(folded) && entry.origin().inFile()) {
            throw entry.origin().error(Names.dotted(PATH, key), "this key is varied twice");
        }
        if (entry.value() instanceof Value.Null) {
            byKey.remove(folded);
        } else {
            byKey.put(folded, new Variation(key, entry.origin(), choices(key, entry)));
        }
    }

    private static List<Variation.Choice> choices(String key, Value.Entry entry) {
        String path = Names.dotted(PATH, key);
        List<Value> items = entry.value() instanceof Value.Mapping ? List.of() : Section.itemsOf(path, entry);
        if (items.isEmpty()) {
            throw entry.origin().error(path, "expected a list of values, as in [20, 60], found nothing");
        }
        Set<String> labels = new HashSet<>();
        List<Variation.Choice> choices = new ArrayList<>();
        for (Value item : items) {
            Variation.Choice choice = choice(key, path, item.copy(Origin::asVaried));
            if (!labels.add(choice.label())) {
                throw item.origin().error(path, '"' + choice.label() + "\" is listed twice");
            }
            choice.assignments().forEach(set -> refuseFixedKey(path, set));
            choices.add(choice);
        }
        return choices;
    }

    private static Variation.Choice choice(String key, String path, Value item) {
        Value.Entry label = item instanceof Value.Mapping mapping ? mapping.get(Variation.LABEL) : null;
        if (label == null) {
            if (item instanceof Value.Mapping mapping && mapping.get(Variation.SET) != null) {
                throw item.origin().error(path, "a value with \"set\" needs a \"label\" too");
            }
            return new Variation.Choice(labelOf(key, item), List.of(Assignment.of(key, item, item.origin())));
        }
        if (!(label.value() instanceof Value.Scalar text) || text.text().isBlank()) {
            throw label.origin()
                    .error(
                            path,
                            "expected text as the label, found " + label.value().describe());
        }
        Section section = Section.of(path, item.origin(), item);
        section.remove(Variation.LABEL);
        if (section.entry(Variation.SET).isEmpty()) {
            return new Variation.Choice(text.text(), List.of(Assignment.of(key, item, item.origin())));
        }
        section.refuseUnknownKeys(List.of(Variation.LABEL, Variation.SET));
        return new Variation.Choice(
                text.text(),
                section.child(Variation.SET).entries().stream()
                        .map(set -> Assignment.of(set.key(), set.value(), set.origin()))
                        .toList());
    }

    /** The value as {@code --set} would take it. */
    static String labelOf(String key, Value value) {
        if (Names.same(key, Layout.PROTOCOL)
                && value instanceof Value.Mapping mapping
                && mapping.entries().size() == 1) {
            Value.Entry name = mapping.get(ProtocolSpec.NAME.name());
            if (name != null) {
                return labelOf("", name.value());
            }
        }
        return value instanceof Value.Scalar scalar ? scalar.text() : ValueWriter.oneLine(value);
    }

    private static void refuseFixedKey(String path, Assignment set) {
        String top = set.steps().get(0);
        if (Names.same(top, Scenario.SEED.name())) {
            throw set.origin().error(path, "seeds are not varied here. Write seeds: 10, or a list, beside vary");
        }
        if (FIXED_KEYS.stream().anyMatch(fixed -> Names.same(fixed, top))) {
            throw set.origin().error(path, top + " cannot be varied");
        }
    }

    /** One axis would silently undo the other. */
    private static void refuseOverlaps(List<Variation> variations) {
        Map<String, String> owners = new HashMap<>();
        for (Variation variation : variations) {
            variation.assignments().forEach(set -> {
                String owner = owners.putIfAbsent(Names.fold(set.key()), variation.key());
                if (owner != null && !owner.equals(variation.key())) {
                    throw set.origin().error(PATH, set.key() + " is set by both " + owner + " and " + variation.key());
                }
            });
        }
    }
}
