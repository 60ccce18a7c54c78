package io.roadcast.protocol.runtime;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Warning;
import io.roadcast.core.message.Content;
import io.roadcast.core.message.FramesHeard.Delivery;
import io.roadcast.core.message.FramesSent.Belief;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Perception.Sighting;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.WarningsHeard;
import io.roadcast.core.message.WarningsHeard.Heard;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls a zone's agents for their events, in order of time. An agent with no event costs nothing. */
final class AgentScheduler {

    /** An agent that sets this many timers without time passing is in a loop. */
    private static final int MAX_TIMERS_AT_ONE_MOMENT = 100_000;

    /** Every reception looks its station up, and in a sparse table the first try mostly finds it. */
    private static final float SPARSE = 0.35f;

    /** What came of running the agents for a while. Warnings and reports go straight into the step's report. */
    record Activity(List<Transmission> transmissions, List<Belief> beliefs, List<Heard> warnings, Tally reports) {

        Activity(WarningsHeard report) {
            this(new ArrayList<>(), new ArrayList<>(), report.warnings(), report.tally());
        }
    }

    final int zone;
    final ProtocolRun run;

    private final MessageCodec messageCodec;
    private final Reachability reachability;
    private final Long2ObjectMap<Station> stations = new Long2ObjectOpenHashMap<>(16, SPARSE);
    private final EventQueue events = new EventQueue();

    /** Apart from the other events, so that a hand-over finds them without walking every timer. */
    private final EventQueue arrivals = new EventQueue();

    private long nowUs;
    private Motions motions = Motions.NONE;

    /** Tells one step's motions from the next one's. */
    private long edition;

    private Activity activity = new Activity(WarningsHeard.empty());
    private Event.@Nullable Alarm lastAlarm;
    private int alarmsAtOneMoment;

    AgentScheduler(ProtocolRun run, int zone) {
        this.zone = zone;
        this.run = run;
        reachability = new Reachability(run.plan());
        messageCodec = new MessageCodec(run.protocol());
    }

    void schedule(Event event) {
        (event instanceof Event.Arrival ? arrivals : events).add(event);
    }

    void admit(Station station) {
        stations.put(station.id, station);
        station.alarms.forEach(events::add);
    }

    Station station(long vehicle) {
        return stations.get(vehicle);
    }

    Station release(long vehicle) {
        Station station = stations.remove(vehicle);
        station.alarms.forEach(alarm -> alarm.cancelled = true);
        return station;
    }

    /** In order of id. */
    List<Station> stations() {
        long[] ids = stations.keySet().toLongArray();
        Arrays.sort(ids);
        return Arrays.stream(ids).mapToObj(stations::get).toList();
    }

    /** The time up to which the agents have run. */
    long nowUs() {
        return nowUs;
    }

    /** The starts or sensings that have yet to happen, in their order. */
    <T extends Event> List<T> pending(Class<T> kind) {
        return events.stream().filter(kind::isInstance).sorted().map(kind::cast).toList();
    }

    /** The frames that agents have yet to be given, in their order. */
    List<Delivery> pendingDeliveries() {
        return arrivals.stream()
                .sorted()
                .map(event -> ((Event.Arrival) event).delivery)
                .toList();
    }

    /** Removes them as well. */
    List<Delivery> takeDeliveries() {
        List<Delivery> deliveries = pendingDeliveries();
        arrivals.clear();
        return deliveries;
    }

    Content pack(Message message) {
        return messageCodec.pack(message);
    }

    Activity activity() {
        return activity;
    }

    /** Runs all events before a time that lies in the step of these motions. */
    Activity runUntil(long endUs, Motions current, WarningsHeard report) {
        edition += motions.equals(current) ? 0 : 1;
        motions = current;
        activity = new Activity(report);
        for (Event event = takeBefore(endUs); event != null; event = takeBefore(endUs)) {
            if (event instanceof Event.Arrival arrival) {
                deliver(arrival.delivery);
            } else if (event instanceof Event.Alarm alarm) {
                ring(alarm);
            } else if (event instanceof Event.Sensing sensing) {
                sense(sensing.sighting);
            } else if (event instanceof Event.Round) {
                passOnRumours(event.atUs);
            } else {
                call(
                        ((Event.Start) event).vehicle,
                        event.atUs,
                        unit -> unit.station().agent.onStart(unit));
            }
        }
        nowUs = endUs;
        return activity;
    }

    private @Nullable Event takeBefore(long endUs) {
        long arrivalUs = arrivals.firstUs();
        long otherUs = events.firstUs();
        if (Math.min(arrivalUs, otherUs) >= endUs) {
            return null;
        }
        boolean arrivalFirst =
                arrivalUs == otherUs ? arrivals.first().compareTo(events.first()) < 0 : arrivalUs < otherUs;
        return (arrivalFirst ? arrivals : events).removeFirst();
    }

    /** Call it as a step begins. */
    void openStep(long startUs) {
        if (reachability.isOn()) {
            schedule(new Event.Round(startUs));
        }
    }

    private void passOnRumours(long atUs) {
        for (int row = 0; row < motions.size(); row++) {
            if (stations.get(motions.id(row)).hasRumours()) {
                call(motions.id(row), atUs, reachability::takeTurn);
            }
        }
    }

    private void deliver(Delivery delivery) {
        if (delivery.frame().isIdeal()) {
            callEach(delivery, reachability.receiverOf(delivery));
            return;
        }
        Message message = messageCodec.unpack(delivery.frame().content());
        if (message instanceof Warning warning) {
            warn(delivery, message, warning.hazardId());
            return;
        }
        // Most of a busy channel's time is spent in this loop, so it goes without the indirection of call().
        for (long receiver : delivery.receivers()) {
            Station station = present(receiver, delivery.atUs());
            if (station != null) {
                try {
                    station.agent.onMessage(
                            new OnBoardUnit(this, station, motions, station.row, delivery.atUs()), message);
                } catch (Throwable e) {
                    throw Blame.of(run.protocol(), receiver, delivery.atUs(), e);
                }
            }
        }
    }

    private void warn(Delivery delivery, Message message, long hazard) {
        int hops = delivery.frame().hops();
        long sensedUs = delivery.frame().sensedUs();
        LongArrayList warned = new LongArrayList();
        callEach(delivery, unit -> {
            Provenance known = unit.station().learn(hazard, hops, sensedUs, false);
            // A vehicle may pass on what it hears of itself or its own accident, but is not warned by it.
            if (hazard != unit.id() && !known.own()) {
                warned.add(unit.id());
            }
            unit.station().agent.onMessage(unit, message);
        });
        if (!warned.isEmpty()) {
            activity.warnings()
                    .add(new Heard(
                            hazard,
                            delivery.atUs(),
                            delivery.atUs() - sensedUs,
                            delivery.frame().sender(),
                            hops,
                            warned.toLongArray()));
        }
    }

    private void callEach(Delivery delivery, Consumer<OnBoardUnit> receive) {
        for (long receiver : delivery.receivers()) {
            call(receiver, delivery.atUs(), receive);
        }
    }

    private void ring(Event.Alarm alarm) {
        if (alarm.cancelled) {
            return;
        }
        boolean again = lastAlarm != null && lastAlarm.station == alarm.station && lastAlarm.atUs == alarm.atUs;
        alarmsAtOneMoment = again ? alarmsAtOneMoment + 1 : 1;
        lastAlarm = alarm;
        alarm.station.alarms.remove(alarm);
        call(alarm.station.id, alarm.atUs, unit -> {
            if (alarmsAtOneMoment > MAX_TIMERS_AT_ONE_MOMENT) {
                throw new IllegalStateException("it keeps setting " + alarm.timer + " with no delay");
            }
            unit.station().agent.onTimer(unit, alarm.timer);
        });
    }

    private void sense(Sighting sighting) {
        HazardReport report = sighting.report();
        call(sighting.observer(), report.observedAtUs(), unit -> {
            unit.station().learn(report.hazardId(), 0, report.observedAtUs(), sighting.own());
            if (reachability.isOn()) {
                reachability.sensed(unit, report);
            }
            if (run.protocol().hazardKinds().contains(report.kind())) {
                unit.station().agent.onSensed(unit, report);
            }
        });
    }

    private void call(long vehicle, long atUs, Consumer<OnBoardUnit> handler) {
        Station station = present(vehicle, atUs);
        if (station != null) {
            Blame.guard(
                    run.protocol(), vehicle, atUs, new OnBoardUnit(this, station, motions, station.row, atUs), handler);
        }
    }

    /** Null for a vehicle that has left the zone or the run, to which nothing happens. */
    private @Nullable Station present(long vehicle, long atUs) {
        Station station = stations.get(vehicle);
        if (station == null) {
            return null;
        }
        if (station.edition != edition) {
            station.findIn(motions, edition);
        }
        return atUs >= station.fromUs && atUs < station.untilUs ? station : null;
    }
}
