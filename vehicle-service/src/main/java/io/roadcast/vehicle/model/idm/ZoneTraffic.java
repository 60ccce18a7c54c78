package io.roadcast.vehicle.model.idm;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.WarningsHeard.Heard;
import io.roadcast.core.stage.Timeline;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The traffic of one zone. A step is: {@link #receive} what the neighbours sent, {@link #advance}, and then
 * {@link #conclude}. The zone's own vehicles are kept by the caller, who hands them over between zones.
 */
public final class ZoneTraffic {

    private final Town town;
    private final int zone;
    private final Occupancy occupancy;
    private final Entrance entrance;

    /** The other zones' vehicles on the roads that this one watches. */
    private List<Body> watched = new ArrayList<>();

    /** Warnings that this zone's protocols reported in this step. */
    private List<Heard> heardHere = List.of();

    /** Warnings that other zones passed on, for vehicles that may have come here since. */
    private final List<Heard> passedOn = new ArrayList<>();

    private Tally tally = new Tally();

    public ZoneTraffic(Town town, int zone) {
        this.town = town;
        this.zone = zone;
        occupancy = new Occupancy(town.lanes.lanes().size());
        entrance = new Entrance(town, zone);
    }

    /** Reads what a neighbour's {@link #conclude} wrote for this zone. */
    public void receive(byte[] news) {
        WireReader.parse(news, in -> {
            watched.addAll(in.readList(reader -> Body.read(town, reader)));
            return passedOn.addAll(in.readList(Heard::read));
        });
    }

    public void hear(List<Heard> warnings) {
        heardHere = warnings;
    }

    /** Moves the zone's vehicles through a step. Returns those who set out in it, which have moved too. */
    public List<Car> advance(long step, List<Car> cars) {
        Timeline timeline = town.plan.timeline();
        long nowUs = timeline.stepStartUs(step);
        Moment moment = new Moment(town, occupancy, step, nowUs, timeline.stepEndUs(step) - nowUs);
        if (!passedOn.isEmpty()) {
            Briefing.deliver(town, passedOn, lookUp(cars));
            passedOn.clear();
        }
        List<Car> entered = new ArrayList<>();
        if (step == 0) {
            open(moment, entered);
        } else {
            decide(moment, cars);
        }
        entrance.admit(moment, entrant -> {
            tally.add(Counter.ENTRY_DELAY_US, nowUs - entrant.dueUs());
            entered.add(entrant.car());
        });
        Movement movement = new Movement(moment, tally);
        for (Car car : entered) {
            car.departedUs = nowUs;
            car.next.reset();
            movement.apply(car);
        }
        cars.forEach(movement::apply);
        tally.add(Counter.DEPARTED, entered.size());
        tally.add(Counter.STILL_WAITING, timeline.isLastStep(step) ? entrance.waiting() : 0);
        watched.clear();
        return entered;
    }

    private void open(Moment moment, List<Car> entered) {
        Opening opening = new Opening(town, zone, entrance::queue);
        opening.watched.forEach(occupancy::add);
        opening.own.forEach(car -> occupancy.add(car.body));
        opening.own.forEach(car -> car.body.speedMps = entrance.openingSpeedMps(car.body, moment));
        entered.addAll(opening.own);
        tally.add(Counter.IDM_RUNS, zone == 0 ? 1 : 0);
    }

    private void decide(Moment moment, List<Car> cars) {
        occupancy.clear();
        LongSet struck = new LongOpenHashSet();
        watched.forEach(body -> enter(body, struck));
        cars.forEach(car -> enter(car.body, struck));
        Driving driving = new Driving(moment);
        for (Car car : cars) {
            driving.decide(car, !struck.isEmpty() && struck.contains(car.id()));
            tally.add(Counter.COLLISIONS, car.next.countsCollision ? 1 : 0);
        }
    }

    private void enter(Body body, LongSet struck) {
        occupancy.add(body);
        if (body.struck != Body.NOBODY) {
            struck.add(body.struck);
        }
    }

    /**
     * Ends a step: tells drivers of their warnings, and writes what each neighbour has to know. Call it before handing
     * vehicles over.
     *
     * @param nextZones where the vehicle of each index goes, or {@link Leg#GONE}
     */
    public void conclude(
            List<Car> cars, IntUnaryOperator nextZones, List<Integer> neighbours, BiConsumer<Integer, byte[]> news) {
        List<Heard> elsewhere = heardHere.isEmpty() ? List.of() : Briefing.deliver(town, heardHere, lookUp(cars));
        heardHere = List.of();
        Int2ObjectMap<List<Body>> seenBy = new Int2ObjectOpenHashMap<>();
        for (int row = 0; !neighbours.isEmpty() && row < cars.size(); row++) {
            Body body = cars.get(row).body;
            for (int watcher : nextZones.applyAsInt(row) == Leg.GONE
                    ? new int[0]
                    : town.zoning.watchersOf(body.lane().road())) {
                (watcher == zone ? watched : seenBy.computeIfAbsent(watcher, key -> new ArrayList<>())).add(body);
            }
        }
        for (int neighbour : neighbours) {
            List<Body> bodies = seenBy.getOrDefault(neighbour, List.of());
            if (!bodies.isEmpty() || !elsewhere.isEmpty()) {
                news.accept(neighbour, WireWriter.bytesOf(out -> {
                    out.writeList(bodies, Body::write);
                    out.writeList(elsewhere, Heard::write);
                }));
            }
        }
    }

    private static LongFunction<@Nullable Car> lookUp(List<Car> cars) {
        Long2ObjectMap<Car> byId = new Long2ObjectOpenHashMap<>(cars.size());
        cars.forEach(car -> byId.put(car.id(), car));
        return byId::get;
    }

    /** The counts since the last call. */
    public Tally takeTally() {
        Tally taken = tally;
        tally = new Tally();
        return taken;
    }

    /** The ids of the zone's vehicles that have not set out. */
    public List<Long> absentIds() {
        return entrance.absentIds();
    }

    public void save(WireWriter out) {
        entrance.save(out);
        out.writeList(watched, Body::write);
        out.writeList(heardHere, Heard::write);
        tally.write(out);
    }

    public void restore(WireReader in) {
        entrance.restore(in);
        watched = new ArrayList<>(in.readList(reader -> Body.read(town, reader)));
        heardHere = in.readList(Heard::read);
        tally = Tally.read(in);
    }
}
