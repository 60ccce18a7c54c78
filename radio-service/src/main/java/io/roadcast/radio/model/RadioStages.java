package io.roadcast.radio.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.StageFactory;

/** Radio-service's part in one run. */
public final class RadioStages implements StageFactory {

    private final RunPlan plan;

    public RadioStages(RunPlan plan) {
        this.plan = plan;
    }

    @Override
    public Stage create(int zone) {
        return new RadioStage(plan, zone, new DiskChannel(plan));
    }
}
