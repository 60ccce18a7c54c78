package io.roadcast.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The checked values of some parameters, with defaults filled in. It is immutable. */
public final class Settings {

    private final List<Parameter<?>> parameters;
    private final Map<String, Object> values;

    private Settings(List<Parameter<?>> parameters, Map<String, Object> values) {
        this.parameters = List.copyOf(parameters);
        this.values = new LinkedHashMap<>(values);
    }

    /**
     * Resolves parameters from values written as in a scenario, keyed by exact name.
     *
     * @throws IllegalArgumentException if a name is not declared or a value is wrong
     */
    public static Settings of(List<Parameter<?>> declared, Map<String, String> given) {
        TreeSet<String> unknown = new TreeSet<>(given.keySet());
        declared.forEach(parameter -> unknown.remove(parameter.name()));
        if (!unknown.isEmpty()) {
            throw new IllegalArgumentException(unknown.first() + ": unknown parameter, expected one of " + declared);
        }
        List<Parameter<?>> resolved = new ArrayList<>();
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter<?> parameter : declared) {
            String name = parameter.name();
            if (resolved.stream().anyMatch(earlier -> earlier.name().equalsIgnoreCase(name))) {
                throw new IllegalStateException(name + " is declared twice");
            }
            String text = given.get(name);
            try {
                Optional<?> value = text == null
                        ? parameter.defaultGiven(new Settings(resolved, values))
                        : Optional.of(parameter.parse(text));
                value.ifPresent(present -> values.put(name, present));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
            }
            resolved.add(parameter);
        }
        return new Settings(resolved, values);
    }

    /**
     * The value of a parameter.
     *
     * @throws IllegalArgumentException if it has no default and was not given
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new IllegalArgumentException(parameter.name() + " is missing, expected "
                        + parameter.type().description()));
    }

    /** The value of a parameter; empty if it has no default and was not given. */
    @SuppressWarnings("unchecked") // The value was made by a parameter of the same name and type.
    public <T> Optional<T> find(Parameter<T> parameter) {
        if (parameters.stream()
                .noneMatch(p -> p.name().equals(parameter.name()) && p.type().equals(parameter.type()))) {
            throw new IllegalStateException(parameter.name() + " is not among the parameters " + parameters);
        }
        return Optional.ofNullable((T) values.get(parameter.name()));
    }

    /** The parameters, in the order of their declaration. */
    public List<Parameter<?>> parameters() {
        return parameters;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
