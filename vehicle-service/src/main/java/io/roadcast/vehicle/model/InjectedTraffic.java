package io.roadcast.vehicle.model;

import io.roadcast.core.plan.Injection;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.wire.WireReader;
import io.roadcast.vehicle.model.hazard.HazardTimetable;
import io.roadcast.vehicle.model.hazard.PerInjection;
import java.util.function.Consumer;

/** The vehicles that injected hazards generate, in traffic where nobody minds anybody. */
final class InjectedTraffic implements Population {

    private final RunPlan plan;
    private final PerInjection<HazardTraffic> traffic;

    InjectedTraffic(RunPlan plan) {
        this.plan = plan;
        traffic = new PerInjection<>(injection -> new HazardTraffic(plan, new HazardTimetable(plan, injection)));
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        for (Injection injection : plan.injections().all()) {
            if (step >= injection.firstStep()) {
                traffic.of(injection).enter(zone, step, entrants);
            }
        }
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return traffic.of(plan.injections().sourceOf(id).orElseThrow()).readMobility(id, in);
    }

    @Override
    public String nameOf(long id) {
        return plan.injections().sourceOf(id).orElseThrow().nameOf(id);
    }
}
