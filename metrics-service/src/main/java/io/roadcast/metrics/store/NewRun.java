package io.roadcast.metrics.store;

import io.roadcast.core.plan.RunPlan;
import java.util.List;

/**
 * A checked scenario, ready for the queue.
 *
 * @param scenarioYaml in which each file is the id of one of the assets
 */
public record NewRun(RunPlan plan, String scenarioYaml, List<Asset> assets) {}
