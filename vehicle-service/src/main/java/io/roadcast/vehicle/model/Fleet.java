package io.roadcast.vehicle.model;

import io.roadcast.core.live.Fix;
import io.roadcast.core.plan.Injection;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.RadioRange;
import io.roadcast.core.trace.Track;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.vehicle.model.hazard.HazardTimetable;
import io.roadcast.vehicle.model.idm.Car;
import io.roadcast.vehicle.model.idm.ZoneTraffic;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** All the populations of a run. It makes their vehicles, fits their radios, and writes and reads them. */
final class Fleet {

    final Absentees absentees;

    private final RunPlan plan;
    private final Population ordinary;
    private final FedTraffic fed;
    private final List<Population> populations;
    private final RandomStream radios;
    private final RandomStream ranges;
    private final Set<Long> reporters = new TreeSet<>();

    Fleet(RunPlan plan) {
        this.plan = plan;
        absentees = new Absentees(plan);
        ordinary = switch (plan.scenario().traffic().model()) {
            case FREE -> new FreeTraffic(plan);
            case IDM -> new MindfulTraffic(plan);
            case TRACE, STOP_GO -> new TraceTraffic(plan);
        };
        fed = new FedTraffic(plan);
        populations = ordinary instanceof MindfulTraffic
                ? List.of(ordinary, new Roadside(plan), fed)
                : List.of(
                        new HazardTraffic(
                                plan,
                                new HazardTimetable(plan, plan.tracks().stream().mapToLong(Track::id))),
                        ordinary,
                        new Roadside(plan),
                        fed,
                        new InjectedTraffic(plan));
        radios = new RandomStream(plan.scenario().seed(), "equipped");
        ranges = new RandomStream(plan.scenario().seed(), "range");
        plan.alerts().forEach(alert -> alert.reporter().ifPresent(track -> reporters.add(track.id())));
    }

    void enter(int zone, long step, Consumer<VehicleActor> vehicles) {
        for (Population population : populations) {
            population.enter(zone, step, entrant -> vehicles.accept(actor(population, entrant, step)));
        }
    }

    /** The vehicle that a fix brings into a zone, if it does. */
    Optional<VehicleActor> actor(int zone, Fix fix) {
        return fed.entrantOf(zone, fix).map(entrant -> actor(fed, entrant, fix.step()));
    }

    /** Gives a vehicle the part of an injected hazard, from its next step on. */
    void recast(VehicleActor vehicle, Injection injection) {
        vehicle.hazard = injection.index();
        vehicle.hazardSinceUs = plan.timeline().stepStartUs(injection.firstStep());
        fitted(vehicle);
        if (ordinary instanceof MindfulTraffic mindful && vehicle.mobility instanceof MindfulTraffic.Driven driven) {
            driven.car().recast(mindful.town, injection.index());
        }
    }

    /** Present if drivers mind each other. */
    Optional<ZoneTraffic> trafficOf(int zone) {
        return ordinary instanceof MindfulTraffic mindful
                ? Optional.of(new ZoneTraffic(mindful.town, zone))
                : Optional.empty();
    }

    VehicleActor actor(Car car, long step) {
        return actor(ordinary, new Population.Entrant(car.id(), car.hazard(), new MindfulTraffic.Driven(car)), step);
    }

    private VehicleActor actor(Population population, Population.Entrant entrant, long step) {
        boolean equipped = population.isEquipped(entrant.id(), hasRadio(entrant));
        VehicleActor vehicle =
                new VehicleActor(entrant.id(), population, entrant.mobility(), equipped, entrant.hazard());
        vehicle.hazardSinceUs =
                entrant.hazard() < plan.hazards().size() ? 0 : plan.timeline().stepStartUs(step);
        return fitted(vehicle);
    }

    String nameOfOrdinary(long id) {
        return ordinary.nameOf(id);
    }

    /** Adds what follows from the seed and the vehicle's id, and so is never written. */
    private VehicleActor fitted(VehicleActor vehicle) {
        RadioRange range = plan.scenario().radio().range();
        vehicle.rangeForwardM = range.minM() + (range.maxM() - range.minM()) * ranges.uniform(vehicle.id, 0);
        vehicle.rangeBackwardM = range.minM() + (range.maxM() - range.minM()) * ranges.uniform(vehicle.id, 1);
        if (vehicle.hazard != VehicleActor.HARMLESS
                && plan.hazard(vehicle.hazard).spec().accident().isPresent()) {
            vehicle.accidents = new AccidentTimes(plan, vehicle.hazard, vehicle.id, vehicle.hazardSinceUs);
        }
        return vehicle;
    }

    /** Whoever is to report a hazard needs a radio. A hazard that others have to find takes no part. */
    private boolean hasRadio(Population.Entrant entrant) {
        if (entrant.hazard() != VehicleActor.HARMLESS) {
            return plan.hazard(entrant.hazard()).spec().detectedBy() == HazardSpec.DetectedBy.SELF;
        }
        return reporters.contains(entrant.id())
                || radios.uniform(entrant.id(), 0) < plan.scenario().traffic().equippedShare();
    }

    /** A hazardous vehicle's name in the results. */
    String nameOfHazard(int hazard, long id) {
        if (hazard >= plan.hazards().size()) {
            Injection injection =
                    plan.injections().all().get(hazard - plan.hazards().size());
            return injection.cast().spec().placement() instanceof Placement.Named named
                    ? injection.cast().spec().name() + "-" + named.vehicle()
                    : injection.nameOf(id);
        }
        boolean generated = plan.hazard(hazard).tracks().isEmpty();
        return plan.hazard(hazard).spec().name() + "-" + (generated ? populations.get(0) : ordinary).nameOf(id);
    }

    void write(VehicleActor vehicle, WireWriter out) {
        out.writeLong(vehicle.id);
        out.writeInt(populations.indexOf(vehicle.population));
        vehicle.mobility.write(out);
        out.writeBoolean(vehicle.equipped);
        out.writeInt(vehicle.hazard);
        out.writeLong(vehicle.hazardSinceUs);
        out.writeBoolean(vehicle.isNew);
        out.writeLongs(vehicle.hazardsMet);
    }

    VehicleActor read(WireReader in) {
        long id = in.readLong();
        Population population = populations.get(in.readInt());
        VehicleActor vehicle =
                new VehicleActor(id, population, population.readMobility(id, in), in.readBoolean(), in.readInt());
        vehicle.hazardSinceUs = in.readLong();
        vehicle.isNew = in.readBoolean();
        vehicle.hazardsMet = in.readLongs();
        return fitted(vehicle);
    }
}
