package io.roadcast.metrics.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.StageFactory;

/** Metrics-service's part in one run. */
public final class MetricsStages implements StageFactory {

    private final RunPlan plan;

    public MetricsStages(RunPlan plan) {
        this.plan = plan;
    }

    @Override
    public Stage create(int zone) {
        return new MetricsStage(plan);
    }
}
