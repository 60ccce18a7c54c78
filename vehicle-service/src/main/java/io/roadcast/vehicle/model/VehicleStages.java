package io.roadcast.vehicle.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.StageFactory;
import java.util.Optional;

/** Vehicle-service's part in one run. */
public final class VehicleStages implements StageFactory {

    private final RunPlan plan;
    private final Fleet fleet;
    private final Optional<Camera> camera;

    public VehicleStages(RunPlan plan) {
        this.plan = plan;
        fleet = new Fleet(plan);
        camera = plan.isFilmed() ? Optional.of(new Camera(plan, fleet)) : Optional.empty();
    }

    @Override
    public Stage create(int zone) {
        return new VehicleStage(plan, fleet, camera, zone);
    }
}
