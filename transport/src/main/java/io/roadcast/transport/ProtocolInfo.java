package io.roadcast.transport;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import java.util.List;
import java.util.function.Supplier;

/** A protocol as protocol-service describes it to the others. */
public record ProtocolInfo(
        String name, String description, List<HazardKind> hazardKinds, List<ParameterInfo> parameters) {

    public static ProtocolInfo of(Protocol protocol) {
        return new ProtocolInfo(
                protocol.name(),
                protocol.description(),
                protocol.hazardKinds(),
                protocol.parameters().stream().map(ParameterInfo::of).toList());
    }

    /** Good for reading a scenario, and not for running one. How values fit together goes unchecked. */
    public Protocol standIn() {
        return new StandIn(
                name,
                description,
                hazardKinds,
                parameters.stream().<Parameter<?>>map(ParameterInfo::standIn).toList());
    }

    private record StandIn(String name, String description, List<HazardKind> hazardKinds, List<Parameter<?>> parameters)
            implements Protocol {
        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> {
                throw new IllegalStateException(name + " runs in protocol-service");
            };
        }
    }
}
