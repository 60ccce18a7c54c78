package io.roadcast.metrics.live;

import io.roadcast.api.HazardKind;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.live.Cue;
import io.roadcast.core.live.Fix;
import io.roadcast.core.plan.Injections;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.store.ConflictException;
import io.roadcast.metrics.store.InputLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Injects hazards into runs under way. */
@Component
public final class Hazards {

    /** A hazard that is in a run's log, with the simulated time of its start. */
    public record Injected(String name, double startSeconds, List<String> warnings) {}

    private final TransactionTemplate transaction;
    private final Clocks clocks;
    private final InputLog log;
    private final RunningPlans plans;
    private final Positions positions;

    Hazards(TransactionTemplate transaction, Clocks clocks, InputLog log, RunningPlans plans, Positions positions) {
        this.transaction = transaction;
        this.clocks = clocks;
        this.log = log;
        this.plans = plans;
        this.positions = positions;
    }

    /** Warns if the hazard's kind is not among those that the run's protocol has {@code served}. */
    public Injected inject(UUID run, String text, List<HazardKind> served) {
        RunPlan plan = plans.of(run);
        Scenario scenario = plan.scenario();
        List<String> warnings = new ArrayList<>();
        // Putting it on a large map is slow, so that is tried before the run is held.
        HazardSpec asked = ScenarioReader.parseHazard(text, scenario, namesIn(run, scenario), warnings::add);
        plan.injections().place(asked);
        if (asked.placement() instanceof Placement.Named named) {
            checkVehicle(run, plan, named.vehicle(), warnings);
        }
        if (!served.contains(asked.kind())) {
            warnings.add("this run's protocol warns nobody of "
                    + HazardSpec.KIND.type().format(asked.kind()) + " hazards");
        }
        if (!(asked.placement() instanceof Placement.At) && asked.speed().maxMps() > plan.topSpeedMps()) {
            warnings.add("speed: it will do at most " + Math.round(plan.topSpeedMps() * 3.6)
                    + " km/h, which is what this run was planned for");
        }
        return Objects.requireNonNull(transaction.execute(status -> {
            // A vehicle that is made a hazard takes the step before its start to become one.
            long step = clocks.hold(run, 2).step();
            List<String> names = namesIn(run, scenario);
            int number = names.size() - scenario.hazards().size();
            if (number >= Injections.MAX) {
                throw new ConflictException("the run has had the limit of " + Injections.MAX + " injected hazards");
            }
            HazardSpec spec = ScenarioReader.parseHazard(text, scenario, names, warning -> {})
                    .startingAt(Math.max(asked.startUs(), plan.timeline().stepStartUs(step + 1)));
            log.add(run, step, spec.name(), new Cue.Hazard(number, ScenarioWriter.toYaml(spec, scenario)));
            return new Injected(spec.name(), spec.startUs() / 1e6, warnings);
        }));
    }

    private List<String> namesIn(UUID run, Scenario scenario) {
        return Stream.concat(
                        Stream.concat(scenario.hazards().stream(), scenario.injected().stream())
                                .map(HazardSpec::name),
                        log.hazardNames(run).stream())
                .toList();
    }

    private void checkVehicle(UUID run, RunPlan plan, String name, List<String> warnings) {
        String fedName = Fix.nameFor(name.replace('\0', ' '));
        boolean fed = positions.hasHad(run, fedName);
        if (fed && fedName.equals(name)) {
            return;
        }
        String hint = "The real vehicle with that id is called '" + fedName + "'";
        if (!plan.injections().canName(name)) {
            throw new BadInputException("vehicle: the run has no vehicle '" + name + "'. "
                    + (fed ? hint : "Write it as the map and the results do"));
        }
        if (fed) {
            warnings.add("vehicle: '" + name + "' names a simulated vehicle. " + hint);
        }
    }
}
