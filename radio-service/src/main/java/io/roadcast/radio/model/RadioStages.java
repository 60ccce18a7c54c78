package io.roadcast.radio.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.StageFactory;
import java.util.Optional;

/** Radio-service's part in one run. */
public final class RadioStages implements StageFactory {

    private final RunPlan plan;
    private final Optional<WavePhysics> wave;

    public RadioStages(RunPlan plan) {
        this.plan = plan;
        wave = plan.scenario().radio().wave().map(spec -> WavePhysics.of(plan, spec));
    }

    @Override
    public Stage create(int zone) {
        return new RadioStage(plan, zone, wave.<Channel>map(WaveChannel::new).orElseGet(DiskChannel::new));
    }
}
