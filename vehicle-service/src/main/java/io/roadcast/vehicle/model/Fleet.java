package io.roadcast.vehicle.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.RadioRange;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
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
        populations = ordinary instanceof MindfulTraffic
                ? List.of(ordinary, new Roadside(plan))
                : List.of(new HazardTraffic(plan), ordinary, new Roadside(plan));
        radios = new RandomStream(plan.scenario().seed(), "equipped");
        ranges = new RandomStream(plan.scenario().seed(), "range");
        plan.alerts().forEach(alert -> alert.reporter().ifPresent(track -> reporters.add(track.id())));
    }

    void enter(int zone, long step, Consumer<VehicleActor> vehicles) {
        for (Population population : populations) {
            population.enter(zone, step, entrant -> vehicles.accept(actor(population, entrant)));
        }
    }

    /** Present if drivers mind each other. */
    Optional<ZoneTraffic> trafficOf(int zone) {
        return ordinary instanceof MindfulTraffic mindful
                ? Optional.of(new ZoneTraffic(mindful.town, zone))
                : Optional.empty();
    }

    VehicleActor actor(Car car) {
        return actor(ordinary, new Population.Entrant(car.id(), car.hazard(), new MindfulTraffic.Driven(car)));
    }

    private VehicleActor actor(Population population, Population.Entrant entrant) {
        boolean equipped = population.isEquipped(entrant.id(), hasRadio(entrant));
        return fitted(new VehicleActor(entrant.id(), population, entrant.mobility(), equipped, entrant.hazard()));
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
                && plan.hazards().get(vehicle.hazard).spec().accident().isPresent()) {
            vehicle.accidents = new AccidentTimes(plan, vehicle.hazard, vehicle.id);
        }
        return vehicle;
    }

    /** Whoever is to report a hazard needs a radio. A hazard that others have to find takes no part. */
    private boolean hasRadio(Population.Entrant entrant) {
        if (entrant.hazard() != VehicleActor.HARMLESS) {
            return plan.hazards().get(entrant.hazard()).spec().detectedBy() == HazardSpec.DetectedBy.SELF;
        }
        return reporters.contains(entrant.id())
                || radios.uniform(entrant.id(), 0) < plan.scenario().traffic().equippedShare();
    }

    /** A hazardous vehicle's name in the results. */
    String nameOfHazard(int hazard, long id) {
        boolean generated = plan.hazards().get(hazard).tracks().isEmpty();
        return plan.hazards().get(hazard).spec().name() + "-" + (generated ? populations.get(0) : ordinary).nameOf(id);
    }

    void write(VehicleActor vehicle, WireWriter out) {
        out.writeLong(vehicle.id);
        out.writeInt(populations.indexOf(vehicle.population));
        vehicle.mobility.write(out);
        out.writeBoolean(vehicle.equipped);
        out.writeInt(vehicle.hazard);
        out.writeBoolean(vehicle.isNew);
        out.writeLongs(vehicle.hazardsMet);
    }

    VehicleActor read(WireReader in) {
        long id = in.readLong();
        Population population = populations.get(in.readInt());
        VehicleActor vehicle =
                new VehicleActor(id, population, population.readMobility(id, in), in.readBoolean(), in.readInt());
        vehicle.isNew = in.readBoolean();
        vehicle.hazardsMet = in.readLongs();
        return fitted(vehicle);
    }
}
