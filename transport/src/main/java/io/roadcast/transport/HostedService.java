package io.roadcast.transport;

import io.roadcast.api.Protocol;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageFactory;
import java.util.List;
import java.util.function.Function;

/**
 * The model that an application hosts. Each application has one bean of this type.
 *
 * @param protocols those that it can run; empty for a service that leaves a scenario's protocol section unread
 */
public record HostedService(Service service, Function<RunPlan, StageFactory> stages, List<Protocol> protocols) {

    public HostedService(Service service, Function<RunPlan, StageFactory> stages) {
        this(service, stages, List.of());
    }
}
