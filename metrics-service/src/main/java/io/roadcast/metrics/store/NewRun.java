package io.roadcast.metrics.store;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.chart.RoadSketch;
import io.roadcast.metrics.report.PositionsCsv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked scenario, ready for the queue.
 *
 * @param point its number in the experiment's sweep
 * @param scenarioYaml in which each file is the id of one of the assets
 * @param refusal why it cannot run, in a sweep whose other runs can
 */
public record NewRun(
        int point,
        Scenario scenario,
        String scenarioYaml,
        List<Asset> assets,
        Shape shape,
        RoadSketch roads,
        @Nullable String refusal) {

    /** What the tables need of a plan. The plans of a whole sweep may not fit in memory. */
    public record Shape(
            long steps, int zones, int deliveryBins, boolean recordsPositions, boolean recordsRanges, long frameUs) {

        /** That of a run which was refused. */
        public static final Shape NONE = new Shape(1, 1, 0, false, false, 0);

        /** Beyond this a film costs more than most would want to pay unasked. */
        private static final long MOST_VEHICLES_FILMED = 50_000;

        /** A run is alone if it is no part of a sweep. */
        public static Shape of(RunPlan plan, boolean alone) {
            boolean filmed = plan.isFilmed()
                    || plan.scenario().isPaced()
                    || (alone && plan.startingVehicles() <= MOST_VEHICLES_FILMED);
            return new Shape(
                    plan.timeline().steps(),
                    plan.zoning().count(),
                    plan.deliveryBins(),
                    plan.recordsPositions(),
                    PositionsCsv.hasRanges(plan),
                    filmed ? plan.shutter().steps() * plan.scenario().stepUs() : 0);
        }
    }
}
