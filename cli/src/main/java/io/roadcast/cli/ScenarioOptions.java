package io.roadcast.cli;

import io.roadcast.core.input.scenario.Overrides;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario. */
public final class ScenarioOptions {

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one key, as in traffic.density=60.")
    List<String> sets = new ArrayList<>();

    @Option(
            names = "--map",
            paramLabel = "FILE",
            description = "An OpenStreetMap file or a SUMO network, in place of the scenario's map.")
    @Nullable
    Path map;

    @Option(names = "--seed", paramLabel = "N", description = "In place of the scenario's seed.")
    @Nullable
    Long seed;

    public Overrides overrides() {
        return new Overrides(
                sets, Optional.ofNullable(map), seed == null ? OptionalLong.empty() : OptionalLong.of(seed));
    }
}
