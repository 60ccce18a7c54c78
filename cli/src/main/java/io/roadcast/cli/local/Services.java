package io.roadcast.cli.local;

import io.roadcast.api.Protocol;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageFactory;
import io.roadcast.metrics.model.MetricsStages;
import io.roadcast.protocol.runtime.ProtocolStages;
import io.roadcast.radio.model.RadioStages;
import io.roadcast.vehicle.model.VehicleStages;
import java.util.ArrayList;
import java.util.List;

/** The four services' models for one run, side by side. */
public final class Services {

    private final RunPlan plan;
    private final StageFactory vehicles;
    private final StageFactory radio;
    private final StageFactory protocols;
    private final StageFactory metrics;

    public Services(RunPlan plan, Protocol protocol) {
        this.plan = plan;
        vehicles = new VehicleStages(plan);
        radio = new RadioStages(plan);
        protocols = new ProtocolStages(plan, protocol);
        metrics = new MetricsStages(plan);
    }

    public RunPlan plan() {
        return plan;
    }

    /** Every stage's address, in order of {@link Address#index()}. */
    public List<Address> addresses() {
        List<Address> addresses = new ArrayList<>();
        for (int zone = 0; zone < plan.zoning().count(); zone++) {
            for (Service service : Service.values()) {
                addresses.add(new Address(service, zone));
            }
        }
        return addresses;
    }

    public StageFactory factoryOf(Service service) {
        return switch (service) {
            case VEHICLE -> vehicles;
            case RADIO -> radio;
            case PROTOCOL -> protocols;
            case METRICS -> metrics;
        };
    }
}
