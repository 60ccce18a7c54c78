package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;
import io.roadcast.api.UnknownWordException;
import io.roadcast.core.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys under one dotted key. It reads them by their declarations, and says where a fault lies. */
final class Section {

    static final int MAX_LIST_ENTRIES = 1000;

    private final String path;
    private final Origin origin;
    private final Value.Mapping mapping;

    private Section(String path, Origin origin, Value.Mapping mapping) {
        this.path = path;
        this.origin = origin;
        this.mapping = mapping;
    }

    static Section of(String path, Origin origin, Value value) {
        if (value instanceof Value.Mapping mapping) {
            return new Section(path, origin, mapping);
        }
        if (Layout.isVacant(value)) {
            return new Section(path, origin, Value.Mapping.empty(origin));
        }
        throw value.origin().error(path, "expected keys with values, as in {key: value}, found " + value.describe());
    }

    /** The items of a list. A single value counts as a list of one. */
    static List<Value> itemsOf(String path, Value.Entry entry) {
        if (!(entry.value() instanceof Value.Sequence list)) {
            return Layout.isVacant(entry.value()) ? List.of() : List.of(entry.value());
        }
        if (list.doubtfulComma() != null) {
            throw entry.origin()
                    .error(
                            path,
                            '"' + list.doubtfulComma() + "\" is ambiguous in a list: write decimals with a point, "
                                    + "and a space after the comma between items");
        }
        return list.items();
    }

    /** The section under a key; an empty one if the key is absent. */
    Section child(String key) {
        return entry(key)
                .map(entry -> of(dotted(key), entry.origin(), entry.value()))
                .orElseGet(() -> of(dotted(key), origin, new Value.Null(origin)));
    }

    /** The sections in the list under a key. A lone section counts as a list of one. */
    List<Section> list(String key, String example) {
        Value.Entry entry = entry(key).orElse(null);
        if (entry != null
                && entry.value() instanceof Value.Scalar text
                && !text.text().isEmpty()) {
            throw error(key, "expected a list such as " + example + ", found " + text.describe());
        }
        List<Value> items = entry == null ? List.of() : itemsOf(dotted(key), entry);
        if (items.size() > MAX_LIST_ENTRIES) {
            throw error(key, "more than the limit of " + MAX_LIST_ENTRIES + " entries");
        }
        List<Section> sections = new ArrayList<>();
        items.forEach(item -> sections.add(of(dotted(key) + "." + sections.size(), item.origin(), item)));
        return sections;
    }

    /** Gives a parameter a value, as if it had been written. */
    void supply(Parameter<?> parameter, String text) {
        mapping.put(parameter.name(), origin, new Value.Scalar(text, origin));
    }

    /** The entry of a key, unless it is absent or null. */
    Optional<Value.Entry> entry(String key) {
        return Optional.ofNullable(mapping.get(key)).filter(entry -> !(entry.value() instanceof Value.Null));
    }

    List<Value.Entry> entries() {
        return List.copyOf(mapping.entries().values());
    }

    void remove(String key) {
        mapping.remove(key);
    }

    void replace(Value.Entry entry, String text) {
        mapping.put(
                entry.key(),
                entry.origin(),
                new Value.Scalar(text, entry.value().origin()));
    }

    /** The value that is given for one parameter, with no default. */
    <T> Optional<T> given(Parameter<T> parameter) {
        return entry(parameter.name()).map(entry -> parse(parameter, entry));
    }

    /** Reads and checks every key. {@code otherKeys} are those that the caller reads itself. */
    Settings settings(List<Parameter<?>> parameters, List<String> otherKeys) {
        refuseUnknownKeys(Stream.concat(Layout.names(parameters).stream(), otherKeys.stream())
                .toList());
        Map<String, String> texts = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            entry(parameter.name()).ifPresent(entry -> {
                // Parsed here too, where the place of a fault is known.
                parse(parameter, entry);
                texts.put(parameter.name(), textOf(parameter, entry));
            });
        }
        try {
            return Settings.of(parameters, texts);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Builds something from settings, and reports its {@link IllegalArgumentException} as a fault of this section. */
    <T> T build(Settings settings, Function<Settings, T> builder) {
        try {
            return builder.apply(settings);
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    <T> T read(List<Parameter<?>> parameters, Function<Settings, T> builder) {
        return build(settings(parameters, List.of()), builder);
    }

    void refuseUnknownKeys(List<String> known) {
        for (Value.Entry entry : entries()) {
            String key = entry.key();
            if (known.stream().noneMatch(name -> Names.same(name, key))) {
                throw entry.origin()
                        .error(
                                dotted(key),
                                "unknown key, expected one of " + String.join(", ", known) + hint(key, known));
            }
        }
    }

    private static String hint(String key, List<String> known) {
        if (key.contains(":") || key.contains("=")) {
            return ". Write a colon and a space between a key and its value";
        }
        if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
            return ". If this is the end of a number, write the number with a decimal point";
        }
        return key.contains(".")
                ? ". In a file, nest keys in place of joining them by dots"
                : Names.suggestion(key, known);
    }

    /** Drops the keys that are given but mean nothing to something, such as "the disk model", with a warning. */
    void dropUnused(List<Parameter<?>> unused, String what, Consumer<String> warnings) {
        dropUnusedKeys(Layout.names(unused), what, warnings);
    }

    void dropUnusedKeys(List<String> unused, String what, Consumer<String> warnings) {
        for (String key : unused) {
            if (entry(key).isPresent()) {
                warnings.accept(say(key, "ignored, " + what + " does not use it"));
                remove(key);
            }
        }
    }

    /** Which one of some keys is given. More than one is an error. */
    Optional<String> oneOf(List<String> keys) {
        List<String> given = keys.stream().filter(key -> entry(key).isPresent()).toList();
        if (given.size() > 1) {
            throw error(
                    given.get(1),
                    "expected only one of " + String.join(", ", keys) + ", found " + String.join(" and ", given));
        }
        return given.stream().findFirst();
    }

    /** A fault of the section as a whole. If the command line changed it, that is the likelier cause. */
    BadInputException error(String message) {
        return entries().stream()
                .map(Value.Entry::origin)
                .filter(changed -> !changed.inFile())
                .reduce((earlier, later) -> later)
                .orElse(origin)
                .error(path, message);
    }

    BadInputException error(String key, String message) {
        return new BadInputException(say(key, message));
    }

    String say(String key, String message) {
        return entry(key).map(Value.Entry::origin).orElse(origin).say(dotted(key), message);
    }

    String dotted(String key) {
        return Names.dotted(path, key);
    }

    private <T> T parse(Parameter<T> parameter, Value.Entry entry) {
        String text = textOf(parameter, entry);
        try {
            return parameter.parse(text);
        } catch (IllegalArgumentException e) {
            String hint = e instanceof UnknownWordException unknown
                    ? Names.suggestion(unknown.word(), unknown.knownWords())
                    : "";
            throw originOfValue(entry).error(dotted(parameter.name()), e.getMessage() + hint);
        }
    }

    private static Origin originOfValue(Value.Entry entry) {
        List<Value> items = entry.value() instanceof Value.Sequence list ? list.items() : List.of();
        return items.stream()
                .map(Value::origin)
                .filter(changed -> !changed.inFile())
                .findFirst()
                .orElse(entry.origin());
    }

    private String textOf(Parameter<?> parameter, Value.Entry entry) {
        Value value = entry.value();
        if (value instanceof Value.Scalar scalar && !scalar.text().isEmpty()) {
            return scalar.text();
        }
        if (!(value instanceof Value.Sequence) || !parameter.type().takesList()) {
            throw mismatch(parameter, entry, value.describe());
        }
        List<String> texts = new ArrayList<>();
        for (Value item : itemsOf(dotted(parameter.name()), entry)) {
            if (!(item instanceof Value.Scalar scalar) || scalar.text().contains(", ")) {
                throw mismatch(parameter, entry, item.describe() + " inside the list");
            }
            texts.add(scalar.text());
        }
        return "[" + String.join(", ", texts) + "]";
    }

    private BadInputException mismatch(Parameter<?> parameter, Value.Entry entry, String found) {
        return originOfValue(entry)
                .error(dotted(parameter.name()), "expected " + parameter.type().description() + ", found " + found);
    }
}
