package io.roadcast.core.input.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A scenario as written, before any value is interpreted. Overrides change it in place. */
sealed interface Value {

    Origin origin();

    /** How a message names it, after "found". */
    String describe();

    /** A copy that shares nothing that can be changed, with each origin mapped. */
    default Value copy(UnaryOperator<Origin> origins) {
        Origin origin = origins.apply(origin());
        if (this instanceof Mapping mapping) {
            Mapping copy = Mapping.empty(origin);
            mapping.entries()
                    .forEach((folded, entry) -> copy.entries()
                            .put(
                                    folded,
                                    new Entry(
                                            entry.key(),
                                            origins.apply(entry.origin()),
                                            entry.value().copy(origins))));
            return copy;
        }
        if (this instanceof Sequence list) {
            List<Value> items = new ArrayList<>();
            list.items().forEach(item -> items.add(item.copy(origins)));
            return new Sequence(items, list.doubtfulComma(), origin);
        }
        return this instanceof Scalar scalar ? new Scalar(scalar.text(), origin) : new Null(origin);
    }

    /** How many values it holds, itself included. */
    default long size() {
        if (this instanceof Mapping mapping) {
            return 1
                    + mapping.entries().values().stream()
                            .mapToLong(entry -> entry.value().size())
                            .sum();
        }
        return 1
                + (this instanceof Sequence list
                        ? list.items().stream().mapToLong(Value::size).sum()
                        : 0);
    }

    /** Text exactly as typed; empty if a key has nothing after it. */
    record Scalar(String text, Origin origin) implements Value {
        @Override
        public String describe() {
            return text.isEmpty() ? "nothing" : '"' + text + '"';
        }
    }

    /** An explicit {@code null}, which asks for the default. */
    record Null(Origin origin) implements Value {
        @Override
        public String describe() {
            return "null";
        }
    }

    /**
     * A list.
     *
     * @param doubtfulComma two items that may be one number with a decimal comma, as they were typed
     */
    record Sequence(List<Value> items, @Nullable String doubtfulComma, Origin origin) implements Value {
        static Sequence of(List<Value> items, Origin origin) {
            return new Sequence(new ArrayList<>(items), null, origin);
        }

        @Override
        public String describe() {
            return "a list";
        }
    }

    /** Keys with their values, found by any spelling of the key. */
    record Mapping(Map<String, Entry> entries, Origin origin) implements Value {
        static Mapping empty(Origin origin) {
            return new Mapping(new LinkedHashMap<>(), origin);
        }

        @Nullable
        Entry get(String key) {
            return entries.get(Names.fold(key));
        }

        void put(String key, Origin keyOrigin, Value value) {
            entries.put(Names.fold(key), new Entry(key, keyOrigin, value));
        }

        void remove(String key) {
            entries.remove(Names.fold(key));
        }

        @Override
        public String describe() {
            return "a section of keys";
        }
    }

    /** A key as typed, where it was typed, and its value. */
    record Entry(String key, Origin origin, Value value) {}
}
