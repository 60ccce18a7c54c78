package io.roadcast.vehicle.model.idm;

import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.trace.VehicleIds;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A zone's vehicles that wait to set out. One enters a road at a time, as soon as that endangers nobody. */
final class Entrance {

    /** How many at the head of a road's queue try, since each may want another lane. */
    private static final int TRIES = 4;

    private static final double SAFE_BRAKING_MPS2 = 3;

    /** Where vehicles enter a map with open ends. The next is due when the last has gone on by the spacing. */
    private static final class Gate {
        final int index;
        double progressM;
        long entered;

        Gate(int index, double progressM) {
            this.index = index;
            this.progressM = progressM;
        }
    }

    private final Town town;
    private final int zone;
    private final IntArrayList trips;
    private final List<Gate> gates;
    private final TreeMap<Integer, Deque<Entrant>> queuesByRoad = new TreeMap<>();
    private final Occupancy.Lead lead = new Occupancy.Lead();
    private int tripsQueued;

    Entrance(Town town, int zone) {
        this.town = town;
        this.zone = zone;
        trips = town.trips.startingIn(zone);
        List<Lane> lanes = town.wanderers.gates();
        gates = IntStream.range(0, lanes.size())
                .filter(gate -> town.zoning.zoneOf(lanes.get(gate).road()) == zone)
                .mapToObj(gate -> new Gate(gate, town.wanderers.firstProgressM(gate)))
                .toList();
    }

    void queue(Entrant entrant) {
        queuesByRoad
                .computeIfAbsent(entrant.car().itinerary.road(0).id(), road -> new ArrayDeque<>())
                .add(entrant);
    }

    /** Queues those who have become due, and reports those who set out in this step. */
    void admit(Moment moment, Consumer<Entrant> entered) {
        while (tripsQueued < trips.size()
                && town.demand.trips().get(trips.getInt(tripsQueued)).departUs() <= moment.nowUs()) {
            queue(town.trips.entrant(town, trips.getInt(tripsQueued++)));
        }
        if (moment.step() > 0) {
            town.forEachHazardDue(zone, moment.step(), this::queue);
            gates.forEach(gate -> open(gate, moment));
        }
        if (moment.sidewaysTurn() == 0) {
            queuesByRoad.values().forEach(queue -> admitOne(queue, moment, entered));
            queuesByRoad.values().removeIf(Deque::isEmpty);
        }
    }

    /** A gate keeps pace with the traffic beyond it, so a jam holds the next vehicle back instead of piling them up. */
    private void open(Gate gate, Moment moment) {
        Lane lane = town.wanderers.gates().get(gate.index);
        LaneFile file = moment.occupancy().on(lane);
        double paceMps = town.spec
                .desiredSpeed()
                .map(range -> (range.minMps() + range.maxMps()) / 2)
                .orElse(lane.limitMps());
        gate.progressM += (file.size() > 0 ? file.body(0).speedMps : paceMps) * moment.stepS();
        if (gate.progressM >= town.wanderers.spacingM()) {
            gate.progressM -= town.wanderers.spacingM();
            queue(town.wanderers.atGate(town, gate.index, gate.entered++, moment.nowUs()));
        }
    }

    private void admitOne(Deque<Entrant> queue, Moment moment, Consumer<Entrant> entered) {
        Iterator<Entrant> waiting = queue.iterator();
        for (int tried = 0; tried < TRIES && waiting.hasNext(); tried++) {
            Entrant entrant = waiting.next();
            if (tryToEnter(entrant, moment)) {
                waiting.remove();
                entered.accept(entrant);
                return;
            }
        }
    }

    private boolean tryToEnter(Entrant entrant, Moment moment) {
        Body body = entrant.car().body;
        body.frontM = entrant.frontM();
        Lane lane = laneFor(entrant, moment);
        body.course = entrant.car().itinerary.courseFrom(lane);
        moment.occupancy().findLeader(body.id, body.course, 0, body.frontM, town.lookBackM, lead);
        Body leader = lead.body;
        if (lead.gapM < body.driver.minGapM() || isJoined(moment, lane, body)) {
            return false;
        }
        double safeMps = leader == null ? Double.POSITIVE_INFINITY : safeBehindMps(body, lead.gapM, leader.speedMps);
        body.speedMps = Math.min(Math.min(entrant.start().speedMps(), safeMps), steadyMps(body, lead.gapM, moment));
        return new Gaps(moment).hindranceBehindMps2(body, lane, body.frontM, body.speedMps, SAFE_BRAKING_MPS2)
                < Double.POSITIVE_INFINITY;
    }

    /** On a road shorter than itself its back would lie in the junction behind, which must then be empty. */
    private static boolean isJoined(Moment moment, Lane lane, Body body) {
        return body.frontM < body.lengthM()
                && Arrays.stream(lane.entries())
                        .anyMatch(way -> moment.occupancy().on(way).size()
                                        + moment.occupancy().claimsOf(way.id()).size()
                                > 0);
    }

    private static double safeBehindMps(Body body, double gapM, double leaderMps) {
        return Math.sqrt(
                leaderMps * leaderMps + 2 * body.driver.brakingMps2() * Math.max(0, gapM - body.driver.minGapM()));
    }

    private static double steadyMps(Body body, double gapM, Moment moment) {
        double steadyMps = Idm.steadySpeedMps(body.driver, body.driver.desiredMps(body.lane()), gapM);
        return body.driver.parked() || body.driver.mustStand(moment.nowUs())
                ? 0
                : Math.min(steadyMps, Gaps.stoppableMps(body.course, body.frontM));
    }

    /** The speed of one that is there from the start. Nobody has a speed yet, so only places count. */
    double openingSpeedMps(Body body, Moment moment) {
        moment.occupancy().findLeader(body.id, body.course, 0, body.frontM, town.lookBackM, lead);
        Body leader = lead.body;
        double steadyMps = steadyMps(body, lead.gapM, moment);
        if (leader == null || leader.hazard < 0) {
            return steadyMps;
        }
        double leaderMps =
                leader.driver.parked() || leader.driver.mustStand(0) ? 0 : leader.driver.desiredMps(leader.lane());
        return Math.min(steadyMps, safeBehindMps(body, lead.gapM, leaderMps));
    }

    /** The lane that was asked for, or else the one with most room among those that suit the route. */
    private Lane laneFor(Entrant entrant, Moment moment) {
        Car car = entrant.car();
        List<Lane> lanes = car.itinerary.road(0).lanes();
        int asked = entrant.start().lane();
        if (asked != Trip.Start.BEST_LANE
                && asked < lanes.size()
                && lanes.get(asked).admits(car.body.driver.vehicleClass())) {
            return lanes.get(asked);
        }
        Lane best = lanes.get(0);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Lane lane : lanes) {
            LaneFile file = moment.occupancy().on(lane);
            int ahead = file.firstAhead(car.body.frontM, car.body.id);
            double roomM = ahead == file.size() ? lane.lengthM() : file.backM(ahead);
            double score = roomM / lane.lengthM() - car.itinerary.laneCost(lane.index());
            if (score > bestScore) {
                best = lane;
                bestScore = score;
            }
        }
        return best;
    }

    int waiting() {
        return queuesByRoad.values().stream().mapToInt(Deque::size).sum();
    }

    /** The ids of the named ones who have not set out, whether they are due or not. */
    List<Long> absentIds() {
        List<Long> ids = new ArrayList<>();
        queuesByRoad
                .values()
                .forEach(queue -> queue.forEach(entrant -> ids.add(entrant.car().id())));
        trips.subList(tripsQueued, trips.size()).forEach((int trip) -> ids.add(town.trips.idOf(trip)));
        // The others are numbered, and a replay needs no word of them.
        ids.removeIf(
                id -> id < VehicleIds.FIRST_NAMED_ID || town.trips.nameOf(id).isEmpty());
        return ids;
    }

    void save(WireWriter out) {
        out.writeInt(tripsQueued);
        for (Gate gate : gates) {
            out.writeDouble(gate.progressM);
            out.writeLong(gate.entered);
        }
        out.writeList(queuesByRoad.values().stream().flatMap(Deque::stream).toList(), Entrant::write);
    }

    void restore(WireReader in) {
        tripsQueued = in.readInt();
        for (Gate gate : gates) {
            gate.progressM = in.readDouble();
            gate.entered = in.readLong();
        }
        in.readList(reader -> Entrant.read(town, reader)).forEach(this::queue);
    }
}
