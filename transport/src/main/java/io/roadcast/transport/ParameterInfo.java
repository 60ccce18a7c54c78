package io.roadcast.transport;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.roadcast.api.Parameter;
import io.roadcast.api.ValueType;
import io.roadcast.core.input.scenario.ParameterTables;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a protocol's parameter takes, for a service that does not have the protocol.
 *
 * @param type the name of a factory in {@link Parameter}; {@code list} or {@code other} for a protocol's own type
 * @param takes the type and all its limits, as people read them
 * @param derivedDefault the default follows from other parameters, and its text only describes it
 */
public record ParameterInfo(
        String name,
        String type,
        String takes,
        @JsonProperty("default") @Nullable String defaultText,
        boolean derivedDefault,
        Parameter.@Nullable Bounds range,
        List<String> choices,
        String help) {

    private static final String CHOICE = "choice";
    private static final String LIST = "list";
    private static final String OTHER = "other";
    private static final Map<String, BiFunction<String, String, Parameter<?>>> FACTORIES = Map.ofEntries(
            Map.entry("duration", Parameter::duration),
            Map.entry("length", Parameter::length),
            Map.entry("speed", Parameter::speed),
            Map.entry("size", Parameter::size),
            Map.entry("power", Parameter::power),
            Map.entry("decibels", Parameter::decibels),
            Map.entry("bitRate", Parameter::bitRate),
            Map.entry("share", Parameter::share),
            Map.entry("number", Parameter::number),
            Map.entry("integer", Parameter::integer),
            Map.entry("flag", Parameter::flag),
            Map.entry("text", Parameter::text));

    static ParameterInfo of(Parameter<?> parameter) {
        return new ParameterInfo(
                parameter.name(),
                typeOf(parameter),
                ParameterTables.allowed(parameter),
                parameter.defaultText().orElse(null),
                parameter.hasDerivedDefault(),
                parameter.bounds().orElse(null),
                parameter.type().words(),
                parameter.help());
    }

    private static String typeOf(Parameter<?> parameter) {
        if (!parameter.type().words().isEmpty()) {
            return CHOICE;
        }
        return FACTORIES.entrySet().stream()
                .filter(factory -> factory.getValue().apply("", "").type().equals(parameter.type()))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(parameter.type().takesList() ? LIST : OTHER);
    }

    /** Accepts all that the real parameter does. It has no default where only the real one can work that out. */
    Parameter<?> standIn() {
        BiFunction<String, String, Parameter<?>> factory = FACTORIES.get(type);
        if (factory == null && !type.equals(CHOICE)) {
            return Parameter.of(name, new Verbatim(takes, type.equals(LIST)), help);
        }
        Parameter<?> plain = factory == null ? Parameter.choice(name, choices, help) : factory.apply(name, help);
        Parameter<?> bounded = range == null ? plain : plain.between(range.least(), range.most());
        return defaultText == null || derivedDefault ? bounded : bounded.byDefault(defaultText);
    }

    /** Passes a value on as it was typed. */
    private record Verbatim(String description, boolean takesList) implements ValueType<String> {

        /** A list is written with no quotes, so nothing in it may mean something else to YAML. */
        private static final Pattern PLAIN_LIST =
                Pattern.compile("\\[[^\\[\\]{}#:'\"&*!|>@`\\p{Cntrl}]*]|-?[\\w.][\\p{L}\\w .,%/+-]*");

        @Override
        public String parse(String text) {
            if (takesList && !PLAIN_LIST.matcher(text).matches()) {
                throw new IllegalArgumentException("expected " + description + ", found \"" + text + '"');
            }
            return text;
        }

        @Override
        public String format(String value) {
            return value;
        }
    }
}
