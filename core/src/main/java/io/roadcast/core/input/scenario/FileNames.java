package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;

/** Says which file a scenario means. */
interface FileNames {

    /** The absolute path for what was typed, or an {@link IllegalArgumentException} that says why there is none. */
    String pathOf(String typed, Origin.Source source);

    /** Replaces the value of a parameter, if it is given, by its absolute path. */
    default void resolve(Section section, Parameter<String> parameter) {
        section.given(parameter).ifPresent(typed -> {
            Value.Entry entry = section.entry(parameter.name()).orElseThrow();
            try {
                section.replace(entry, pathOf(typed, entry.origin().source()));
            } catch (IllegalArgumentException e) {
                throw section.error(parameter.name(), String.valueOf(e.getMessage()));
            }
        });
    }
}
