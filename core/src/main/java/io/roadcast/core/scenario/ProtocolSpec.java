package io.roadcast.core.scenario;

import io.roadcast.api.Parameter;
import io.roadcast.api.Settings;

/** The protocol that every equipped vehicle runs, and the values of its parameters. */
public record ProtocolSpec(String name, Settings settings) {

    public static final Parameter<String> NAME = Parameter.text(
                    "name", "The protocol. Its own parameters stand beside this key.")
            .byDefault("broadcast-chain");
}
