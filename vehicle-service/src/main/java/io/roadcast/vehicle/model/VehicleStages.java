package io.roadcast.vehicle.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.StageFactory;

/** Vehicle-service's part in one run. */
public final class VehicleStages implements StageFactory {

    private final RunPlan plan;
    private final Fleet fleet;

    public VehicleStages(RunPlan plan) {
        this.plan = plan;
        fleet = new Fleet(plan);
    }

    @Override
    public Stage create(int zone) {
        return new VehicleStage(plan, fleet, zone);
    }
}
