package io.roadcast.core.plan;

import io.roadcast.core.live.Fix;
import io.roadcast.core.road.RoadSpots;
import io.roadcast.core.scenario.HazardSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The one part of a plan that grows. A host adds a hazard before it lets any stage reach the step before its first.
 * Stages that are further back may then see it sooner than those of another process, which changes nothing.
 */
public final class Injections {

    /** As many as a scenario's list can hold. */
    public static final int MAX = 1000;

    /** The ordinary vehicles that a traffic model generates are named by their ids, which start here. */
    public static final long FIRST_ORDINARY_ID = 1_000_000;

    private final RunPlan plan;
    private volatile List<Injection> all = List.of();
    private volatile List<Alert> alerts;

    Injections(RunPlan plan, List<Alert> scenariosAlerts) {
        this.plan = plan;
        alerts = scenariosAlerts;
    }

    public List<Injection> all() {
        return all;
    }

    /** The scenario's and the injected ones. */
    List<Alert> alerts() {
        return alerts;
    }

    /** The one that has generated a vehicle. */
    public Optional<Injection> sourceOf(long id) {
        List<Injection> known = all;
        long number = Math.floorDiv(id - Injection.FIRST_ID, Injection.IDS_EACH);
        return number >= 0 && number < known.size() ? Optional.of(known.get((int) number)) : Optional.empty();
    }

    /** Whether a vehicle of the plan may have this name. Whether it is on the road only its zone knows. */
    public boolean canName(String vehicle) {
        return (plan.startingVehicles() > 0
                        && vehicle.matches("[1-9]\\d{0,17}")
                        && Long.parseLong(vehicle) >= FIRST_ORDINARY_ID)
                || plan.tracks().stream().anyMatch(track -> track.name().equals(vehicle))
                || plan.fedTracks().stream()
                        .anyMatch(track -> Fix.nameFor(track.name()).equals(vehicle))
                || plan.streets().stream()
                        .flatMap(streets -> streets.demand().trips().stream())
                        .anyMatch(trip -> trip.name().equals(vehicle));
    }

    /** Adds the next one. One that is known already is passed over. */
    public synchronized void add(int number, HazardSpec spec) {
        if (number > all.size()) {
            throw new IllegalStateException("injected hazard " + all.size() + " is missing");
        }
        if (number == all.size()) {
            Injection injection = place(spec);
            plan.wiring().widenFrom(injection.firstStep(), RunPlan.reachM(spec) + 2 * plan.maxMoveM());
            alerts = Stream.concat(alerts.stream(), injection.alert().stream()).toList();
            all = Stream.concat(all.stream(), Stream.of(injection)).toList();
        }
    }

    /**
     * Puts a hazard on the map as the next one, and does not add it.
     *
     * @throws io.roadcast.core.BadInputException if it does not fit
     */
    public synchronized Injection place(HazardSpec spec) {
        Optional<Alert> alert = spec.regional().map(regional -> {
            RoadSpots spots = plan.roadSpots();
            return Alert.of(alerts.size(), spec, plan.scenario().durationUs(), spots, plan.tracks());
        });
        return new Injection(
                all.size(),
                plan.hazards().size() + all.size(),
                HazardCast.castInjected(spec, plan.scenario(), plan.network()),
                Math.max(1, spec.startUs() / plan.scenario().stepUs()),
                alert);
    }
}
