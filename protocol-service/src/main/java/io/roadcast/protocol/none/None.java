package io.roadcast.protocol.none;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.function.Supplier;

/** Sends nothing, so every endangered driver has an incident. */
public final class None implements Protocol {

    private record Silent() implements Agent {}

    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "Nobody sends anything. It shows what happens without warnings.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        return Silent::new;
    }
}
