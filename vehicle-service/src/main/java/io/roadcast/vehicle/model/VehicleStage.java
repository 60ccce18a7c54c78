package io.roadcast.vehicle.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.GroundTruth;
import io.roadcast.core.message.GroundTruth.Departure;
import io.roadcast.core.message.Handover;
import io.roadcast.core.message.HazardMotions;
import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Perception;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.WarningsHeard;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.stage.Outbox;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.stage.Wiring;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.vehicle.model.idm.Car;
import io.roadcast.vehicle.model.idm.ZoneTraffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A zone's vehicles. Each step it first moves them, then reports on them and hands over those that crossed. */
final class VehicleStage implements Stage {

    private static final Comparator<VehicleActor> BY_ID = (a, b) -> Long.compare(a.id, b.id);

    /** Up to here, putting each in its place is quicker than sorting all. */
    private static final int FEW_ARRIVALS = 100;

    /** What goes to a neighbour after a step: the vehicles that cross over, and word of those that it watches. */
    private record Shipment(int zone, List<VehicleActor> vehicles, List<byte[]> news) {
        Shipment(int zone) {
            this(zone, new ArrayList<>(), new ArrayList<>());
        }
    }

    private final RunPlan plan;
    private final Fleet fleet;
    private final int zone;
    private final AlertWatch alerts;

    /** Present if drivers mind each other. */
    private final Optional<ZoneTraffic> traffic;

    /** In order of id. */
    private List<VehicleActor> vehicles = new ArrayList<>();

    /** Their legs, between moving and reporting. */
    private Motions motions = Motions.NONE;

    private Roster roster = new Roster();

    VehicleStage(RunPlan plan, Fleet fleet, int zone) {
        this.plan = plan;
        this.fleet = fleet;
        this.zone = zone;
        alerts = new AlertWatch(plan, zone);
        traffic = fleet.trafficOf(zone);
    }

    @Override
    public void advance(long interval, List<Payload> inputs, Outbox outbox) {
        long step = plan.wiring().stepOf(Service.VEHICLE, interval);
        if (Wiring.isMoveInterval(interval)) {
            admit(step, inputs);
            move(step);
            tellNeighboursOfHazards(step, plan.wiring().vehicleNeighbours(zone, interval), outbox);
        } else {
            report(step, inputs, outbox);
        }
    }

    private void admit(long step, List<Payload> inputs) {
        List<VehicleActor> arrivals = new ArrayList<>();
        for (Payload input : inputs) {
            if (input instanceof WarningsHeard heard) {
                traffic.orElseThrow().hear(heard.warnings());
            } else {
                arrivals.addAll(WireReader.parse(((Handover) input).state(), this::readHandover));
            }
        }
        fleet.enter(zone, step, arrivals::add);
        insert(arrivals);
        traffic.ifPresent(mindful ->
                insert(mindful.advance(step, cars()).stream().map(fleet::actor).toList()));
    }

    private List<VehicleActor> readHandover(WireReader in) {
        List<VehicleActor> arrivals = in.readList(fleet::read);
        in.readList(WireReader::readBytes).forEach(news -> traffic.orElseThrow().receive(news));
        return arrivals;
    }

    /** Each has the row of its actor, since roadside units come last. */
    private List<Car> cars() {
        List<Car> cars = new ArrayList<>(vehicles.size());
        for (VehicleActor vehicle : vehicles) {
            if (vehicle.mobility instanceof MindfulTraffic.Driven driven) {
                cars.add(driven.car());
            }
        }
        return cars;
    }

    private void insert(List<VehicleActor> arrivals) {
        if (arrivals.size() > FEW_ARRIVALS) {
            vehicles.addAll(arrivals);
            vehicles.sort(BY_ID);
        } else {
            arrivals.forEach(vehicle -> vehicles.add(-1 - Collections.binarySearch(vehicles, vehicle, BY_ID), vehicle));
        }
    }

    private void move(long step) {
        long startUs = plan.timeline().stepStartUs(step);
        long endUs = plan.timeline().stepEndUs(step);
        boolean last = plan.timeline().isLastStep(step);
        Motions.Builder legs = new Motions.Builder(vehicles.size());
        Leg leg = new Leg();
        roster = new Roster();
        for (int row = 0; row < vehicles.size(); row++) {
            VehicleActor vehicle = vehicles.get(row);
            roster.note(row, vehicle);
            vehicle.move(startUs, endUs, leg);
            leg.nextZone = last ? Leg.GONE : leg.nextZone;
            legs.add(vehicle.id, leg);
        }
        motions = legs.build();
    }

    private void tellNeighboursOfHazards(long step, List<Integer> neighbours, Outbox outbox) {
        if (neighbours.isEmpty()) {
            return;
        }
        ZoneHazards hazards = hazardsOf(step, new ZoneView(vehicles, motions));
        for (int neighbour : neighbours) {
            HazardMotions near = hazards.near(neighbour);
            if (!near.isEmpty()) {
                outbox.send(Service.VEHICLE, neighbour, near);
            }
        }
    }

    private ZoneHazards hazardsOf(long step, ZoneView view) {
        return new ZoneHazards(plan, fleet, view, roster.hazardous(), alerts.passes(step, view));
    }

    private Encounters encounters(long step, List<Payload> inputs) {
        ZoneView view = new ZoneView(vehicles, motions);
        List<HazardMotions> hazards =
                new ArrayList<>(List.of(hazardsOf(step, view).all()));
        inputs.forEach(input -> hazards.add((HazardMotions) input));
        Encounters encounters = new Encounters(plan, fleet, view);
        hazards.forEach(encounters::add);
        List<HazardMotions.Pass> passes =
                hazards.stream().flatMap(some -> some.passes().stream()).toList();
        alerts.watch(step, view, passes, encounters.sightings, encounters.dues);
        return encounters;
    }

    private void report(long step, List<Payload> inputs, Outbox outbox) {
        Encounters encounters = encounters(step, inputs);
        Motions equipped = motions.select(roster.equipped());
        List<PositionRow> positions =
                plan.recordsPositions() ? new Recorder(plan, vehicles, motions).rowsAfter(absentees(step)) : List.of();

        Tally tally = traffic.map(ZoneTraffic::takeTally).orElseGet(Tally::new);
        int units = 0;
        while (units < vehicles.size()
                && !vehicles.get(vehicles.size() - 1 - units).isVehicle()) {
            units++;
        }
        tally.add(Counter.VEHICLE_UPDATES, vehicles.size() - units);
        tally.add(Counter.HAZARDS, step == 0 && zone == 0 ? plan.alerts().size() : 0);
        long[] entered = welcome(tally);
        List<Departure> departures = seeOff(step, tally, outbox);
        outbox.send(Service.RADIO, zone, equipped);
        outbox.send(Service.PROTOCOL, zone, new Perception(equipped, entered, encounters.sightings));
        outbox.send(Service.METRICS, zone, new GroundTruth(encounters.dues, departures, tally, positions));
        motions = Motions.NONE;
    }

    /** Counts the vehicles whose first step this was, and returns the equipped ones. */
    private long[] welcome(Tally tally) {
        List<Long> equipped = new ArrayList<>();
        roster.entered().stream().mapToObj(vehicles::get).forEach(vehicle -> {
            vehicle.isNew = false;
            tally.add(Counter.VEHICLES, vehicle.isVehicle() ? 1 : 0);
            tally.add(Counter.HAZARDS, vehicle.hazard == VehicleActor.HARMLESS ? 0 : 1);
            if (vehicle.equipped) {
                equipped.add(vehicle.id);
            }
        });
        return equipped.stream().mapToLong(Long::longValue).toArray();
    }

    private List<Departure> seeOff(long step, Tally tally, Outbox outbox) {
        List<Departure> departures = new ArrayList<>();
        List<VehicleActor> staying = new ArrayList<>(vehicles.size());
        SortedMap<Integer, Shipment> shipments = new TreeMap<>();
        traffic.ifPresent(mindful -> tellWatchers(mindful, step, shipments));
        for (int row = 0; row < motions.size(); row++) {
            int nextZone = motions.nextZone(row);
            if (nextZone == zone) {
                staying.add(vehicles.get(row));
                continue;
            }
            departures.add(new Departure(motions.id(row), nextZone));
            if (nextZone == Leg.GONE) {
                tally.add(Counter.FINAL_STATE_HASH, finalStateHash(row));
            } else {
                shipments.computeIfAbsent(nextZone, Shipment::new).vehicles().add(vehicles.get(row));
            }
        }
        shipments
                .values()
                .forEach(shipment ->
                        outbox.send(Service.VEHICLE, shipment.zone(), new Handover(WireWriter.bytesOf(out -> {
                            out.writeList(shipment.vehicles(), fleet::write);
                            out.writeList(shipment.news(), (news, writer) -> writer.writeBytes(news));
                        }))));
        vehicles = staying;
        return departures;
    }

    private void tellWatchers(ZoneTraffic mindful, long step, SortedMap<Integer, Shipment> shipments) {
        if (!plan.timeline().isLastStep(step)) {
            mindful.conclude(
                    cars(),
                    motions::nextZone,
                    plan.wiring().vehicleNeighbours(zone, 2 * step + 1),
                    (watcher, news) -> shipments
                            .computeIfAbsent(watcher, Shipment::new)
                            .news()
                            .add(news));
        }
    }

    private List<PositionRow> absentees(long step) {
        List<PositionRow> rows = new ArrayList<>(zone == 0 ? fleet.absentees.rowsIn(step) : List.of());
        if (plan.timeline().isLastStep(step)) {
            traffic.ifPresent(mindful -> mindful.absentIds()
                    .forEach(id -> rows.add(new PositionRow(
                            plan.timeline().stepStartUs(step),
                            id,
                            fleet.nameOfOrdinary(id),
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            false,
                            ""))));
        }
        return rows;
    }

    private long finalStateHash(int row) {
        long hash = RandomStream.combine(motions.id(row), motions.untilUs(row));
        hash = RandomStream.combine(hash, Double.doubleToLongBits(motions.endXM(row)));
        hash = RandomStream.combine(hash, Double.doubleToLongBits(motions.endYM(row)));
        return RandomStream.combine(hash, Double.doubleToLongBits(motions.speedMps(row)));
    }

    @Override
    public void save(WireWriter out) {
        out.writeList(vehicles, fleet::write);
        motions.write(out);
        alerts.save(out);
        traffic.ifPresent(mindful -> mindful.save(out));
    }

    @Override
    public void restore(WireReader in) {
        vehicles = in.readList(fleet::read);
        motions = Motions.read(in);
        alerts.restore(in);
        traffic.ifPresent(mindful -> mindful.restore(in));
        for (int row = 0; row < vehicles.size(); row++) {
            roster.note(row, vehicles.get(row));
        }
    }
}
