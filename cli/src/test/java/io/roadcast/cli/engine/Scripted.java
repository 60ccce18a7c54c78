package io.roadcast.cli.engine;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.api.Timer;
import io.roadcast.api.Warning;
import java.util.List;
import java.util.function.Supplier;

/** A protocol made of whatever agents a test needs. */
record Scripted(Supplier<Agent> agents) implements Protocol {

    static final Scripted SILENT = new Scripted(() -> new Agent() {});

    record Alert(long hazardId) implements Warning {
        @Override
        public int sizeBytes() {
            return 8;
        }
    }

    enum Tick implements Timer {
        FIRST,
        SECOND
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Does what a test says.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        return agents;
    }
}
