package io.roadcast.core.input.scenario;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.function.Supplier;

/** Stands in for a protocol that runs in another service. */
final class UnreadProtocol implements Protocol {

    static final String NAME = "unread";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "A protocol that runs in another service.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        return () -> new Agent() {};
    }
}
