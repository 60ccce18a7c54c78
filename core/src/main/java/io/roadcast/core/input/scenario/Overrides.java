package io.roadcast.core.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the command line changes in a scenario.
 *
 * @param sets each {@code KEY=VALUE}, applied in order
 * @param map replaces the whole map, after the sets
 * @param seed replaces the seed, after the sets
 */
public record Overrides(List<String> sets, Optional<Path> map, OptionalLong seed) {

    public static final Overrides NONE = of();

    public Overrides {
        sets = List.copyOf(sets);
    }

    public static Overrides of(String... sets) {
        return new Overrides(List.of(sets), Optional.empty(), OptionalLong.empty());
    }
}
