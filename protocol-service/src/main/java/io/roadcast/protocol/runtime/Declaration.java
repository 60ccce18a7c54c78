package io.roadcast.protocol.runtime;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks what a protocol says of itself, so that every scenario, table and file name can carry it. */
public final class Declaration {

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");
    private static final String NAME_RULE = "expected a letter, then at most 63 letters, digits, - and _";

    private Declaration() {}

    /** The first thing that is wrong. A plug-in is not checked for null as our own code is. */
    public static Optional<String> faultOf(Protocol protocol) {
        String name = protocol.name();
        if (name == null || !NAME.matcher(name).matches()) {
            return Optional.of("name() is " + quoted(name) + ", " + NAME_RULE);
        }
        if (protocol.description() == null) {
            return Optional.of("description() is null, expected a sentence");
        }
        List<HazardKind> kinds = protocol.hazardKinds();
        if (kinds == null || kinds.stream().anyMatch(Objects::isNull)) {
            return Optional.of("hazardKinds() is or holds null");
        }
        List<Parameter<?>> parameters = protocol.parameters();
        if (parameters == null || parameters.stream().anyMatch(Objects::isNull)) {
            return Optional.of("parameters() is or holds null. With no parameters, return List.of()");
        }
        return faultOf(parameters);
    }

    private static Optional<String> faultOf(List<Parameter<?>> parameters) {
        List<String> spellings = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            String name = parameter.name();
            if (name == null || !NAME.matcher(name).matches()) {
                return Optional.of("a parameter is called " + quoted(name) + ", " + NAME_RULE);
            }
            String spelling = Protocols.spellingOf(name);
            if (spelling.equals("name")) {
                return Optional.of("no parameter can be called name, which is the key that picks the protocol");
            }
            if (spellings.contains(spelling)) {
                return Optional.of("two parameters are called " + name + ", if case, - and _ are ignored");
            }
            spellings.add(spelling);
            if (parameter.help() == null || parameter.type() == null) {
                return Optional.of("the parameter " + name + " has null for its help or type");
            }
            try {
                Settings.of(parameters.subList(0, spellings.size()), Map.of());
            } catch (IllegalArgumentException e) {
                // A derived default may follow from a parameter that a scenario has to give.
                if (parameters.stream().limit(spellings.size()).noneMatch(Parameter::hasDerivedDefault)) {
                    return Optional.of("a default is wrong: " + e.getMessage());
                }
            }
        }
        return Optional.empty();
    }

    private static String quoted(@Nullable String text) {
        return text == null ? "null" : '"' + text + '"';
    }
}
