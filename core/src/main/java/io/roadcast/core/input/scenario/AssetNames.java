package io.roadcast.core.input.scenario;

import io.roadcast.api.Parameter;
import java.nio.file.Path;
import java.util.function.Function;

/** Leaves the meaning of a file's name to a server's store of assets. */
record AssetNames(Function<String, Path> assets) implements FileNames {

    @Override
    public void resolve(Section section, Parameter<String> parameter) {
        section.given(parameter).ifPresent(typed -> {
            try {
                section.replace(
                        section.entry(parameter.name()).orElseThrow(),
                        assets.apply(typed).toString());
            } catch (IllegalArgumentException e) {
                throw section.error(parameter.name(), String.valueOf(e.getMessage()));
            }
        });
    }
}
