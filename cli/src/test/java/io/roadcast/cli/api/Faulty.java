package io.roadcast.cli.api;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.api.Vehicle;
import java.util.List;
import java.util.function.Supplier;

/** A plug-in that only the cluster's protocol-service has. */
final class Faulty implements Protocol {

    private static final Parameter<String> COMPLAINT =
            Parameter.text("complaint", "What its agents throw.").byDefault("no reason");

    private record Thrower(String complaint) implements Agent {
        @Override
        public void onStart(Vehicle vehicle) {
            if (complaint.startsWith("Error")) {
                throw new Error(complaint);
            }
            throw new IllegalStateException(complaint);
        }
    }

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public String description() {
        return "Throws as soon as it starts.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COMPLAINT);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        return () -> new Thrower(settings.get(COMPLAINT));
    }
}
