package io.roadcast.protocol.runtime;

import io.roadcast.api.Agent;
import io.roadcast.core.film.Flash;
import io.roadcast.core.film.Picture;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.FramesHeard;
import io.roadcast.core.message.FramesHeard.Delivery;
import io.roadcast.core.message.FramesSent;
import io.roadcast.core.message.FramesSent.Belief;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Handover;
import io.roadcast.core.message.Leg;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Payload;
import io.roadcast.core.message.Perception;
import io.roadcast.core.message.Perception.Sighting;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.WarningsHeard;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Emigration;
import io.roadcast.core.stage.Outbox;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.Stage;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Runs the agents of a zone's equipped vehicles, window by window, and hands over those that cross its edge. */
final class ProtocolStage implements Stage {

    private static final int TRIAL_COPIES_PER_STEP = 2;

    private final ProtocolRun run;
    private final RunPlan plan;
    private final int zone;
    private final ObjectCodec agentCodec;
    private final AgentScheduler scheduler;
    private Motions motions = Motions.NONE;

    /** The step's report so far. */
    private WarningsHeard report = WarningsHeard.empty();

    ProtocolStage(ProtocolRun run, int zone) {
        this.run = run;
        this.plan = run.plan();
        this.zone = zone;
        agentCodec = ObjectCodec.forAgents(run.protocol());
        scheduler = new AgentScheduler(run, zone);
    }

    @Override
    public void advance(long window, List<Payload> inputs, Outbox outbox) {
        for (Payload input : inputs) {
            if (input instanceof FramesHeard heard) {
                heard.deliveries().forEach(delivery -> scheduler.schedule(new Event.Arrival(delivery)));
            } else if (input instanceof Perception perception) {
                perceive(perception);
                scheduler.openStep(plan.timeline().windowStartUs(window));
            } else {
                WireReader.parse(((Handover) input).state(), this::takeOn);
            }
        }
        long endUs = plan.timeline().windowEndUs(window);
        AgentScheduler.Activity activity = scheduler.runUntil(endUs, motions, report);
        if (!activity.transmissions().isEmpty() || !activity.beliefs().isEmpty()) {
            transmit(activity, outbox);
        }
        if (plan.timeline().closesStep(window)) {
            tryCopies(plan.timeline().stepOf(window));
            handOver(outbox);
            outbox.send(Service.METRICS, zone, report);
            if (plan.isClosedLoop()
                    && !report.warnings().isEmpty()
                    && plan.wiring().reachesVehicles(plan.timeline().stepOf(window))) {
                outbox.send(Service.VEHICLE, zone, new WarningsHeard(report.warnings(), new Tally(), List.of()));
            }
            report = WarningsHeard.empty();
            motions = Motions.NONE;
        }
    }

    private void perceive(Perception perception) {
        motions = perception.motions();
        for (long vehicle : perception.entered()) {
            long fromUs = motions.fromUs(motions.rowOf(vehicle));
            Blame.guard(run.protocol(), vehicle, fromUs, run.agents(), agents -> {
                Agent agent = Objects.requireNonNull(agents.get(), "its supplier of agents returned null");
                scheduler.admit(new Station(vehicle, agent));
            });
            scheduler.schedule(new Event.Start(vehicle, fromUs));
        }
        perception.sightings().forEach(sighting -> scheduler.schedule(new Event.Sensing(sighting)));
    }

    private void transmit(AgentScheduler.Activity activity, Outbox outbox) {
        for (Transmission sent : activity.transmissions()) {
            report.tally().add(Counter.FRAMES_SENT, sent.frame().isIdeal() ? 0 : 1);
            report.tally().add(Counter.WARNING_FRAMES_SENT, sent.frame().hops() > 0 ? 1 : 0);
            report.tally().add(Counter.BYTES_SENT, sent.frame().sizeBytes());
            boolean warning = sent.frame().hops() > 0;
            if (plan.isFilmed()
                    && !sent.frame().isIdeal()
                    && (warning || report.flashes().size() < Flash.MAX_OTHERS_IN_STEP)) {
                report.flashes()
                        .add(new Flash(
                                sent.frame().sender(),
                                sent.atUs(),
                                Picture.toDm(sent.xM()),
                                Picture.toDm(sent.yM()),
                                warning));
            }
        }
        outbox.send(Service.RADIO, zone, new FramesSent(activity.transmissions(), activity.beliefs()));
        for (int neighbour : plan.zoning().neighbours(zone)) {
            List<Transmission> transmissions = new ArrayList<>(activity.transmissions());
            transmissions.removeIf(sent -> !isInHalo(neighbour, sent.xM(), sent.yM()));
            List<Belief> beliefs = new ArrayList<>(activity.beliefs());
            beliefs.removeIf(belief -> !isInHalo(
                    neighbour, belief.believer().xM(), belief.believer().yM()));
            if (!transmissions.isEmpty() || !beliefs.isEmpty()) {
                outbox.send(Service.RADIO, neighbour, new FramesSent(transmissions, beliefs));
            }
        }
    }

    private boolean isInHalo(int neighbour, double xM, double yM) {
        return plan.zoning().isNear(neighbour, xM, yM, plan.haloM());
    }

    /**
     * Copies a few agents each step, in turn. One that cannot be copied is then refused with one zone too, and not first
     * on a larger map or at a checkpoint.
     */
    private void tryCopies(long step) {
        for (int i = 0; i < Math.min(TRIAL_COPIES_PER_STEP, motions.size()); i++) {
            Station station =
                    scheduler.station(motions.id((int) ((step * TRIAL_COPIES_PER_STEP + i) % motions.size())));
            copy(station, codec -> codec.decode(codec.encode(station.objects())));
        }
    }

    private void copy(Station station, Consumer<ObjectCodec> copying) {
        Blame.guard(run.protocol(), station.id, scheduler.nowUs(), agentCodec, copying);
    }

    /** A vehicle takes along the frames that it has heard and its agent has not yet been given. */
    private void handOver(Outbox outbox) {
        Emigration<Station> emigration = new Emigration<>();
        for (int row : motions.rowsLeaving(zone)) {
            Station station = scheduler.release(motions.id(row));
            if (motions.nextZone(row) != Leg.GONE) {
                emigration.add(motions.nextZone(row), station);
            }
        }
        List<Delivery> pending = scheduler.takeDeliveries();
        emigration.forEach((nextZone, stations) -> {
            byte[] state = WireWriter.bytesOf(out -> write(stations, partsFor(pending, nextZone), out));
            outbox.send(Service.PROTOCOL, nextZone, new Handover(state));
        });
        partsFor(pending, zone).forEach(part -> scheduler.schedule(new Event.Arrival(part)));
    }

    private List<Delivery> partsFor(List<Delivery> deliveries, int nextZone) {
        return deliveries.stream()
                .map(delivery -> partFor(delivery, nextZone))
                .filter(part -> part.receivers().length > 0)
                .toList();
    }

    private Delivery partFor(Delivery delivery, int nextZone) {
        long[] receivers = Arrays.stream(delivery.receivers())
                .filter(vehicle -> motions.nextZone(motions.rowOf(vehicle)) == nextZone)
                .toArray();
        return new Delivery(delivery.frame(), delivery.atUs(), receivers);
    }

    private void write(List<Station> stations, List<Delivery> deliveries, WireWriter out) {
        out.writeList(stations, (station, writer) -> copy(station, codec -> station.write(codec, writer)));
        out.writeList(deliveries, Delivery::write);
    }

    private ProtocolStage takeOn(WireReader in) {
        in.readList(reader -> Station.read(agentCodec, reader)).forEach(scheduler::admit);
        in.readList(Delivery::read).forEach(delivery -> scheduler.schedule(new Event.Arrival(delivery)));
        return this;
    }

    @Override
    public void save(WireWriter out) {
        write(scheduler.stations(), scheduler.pendingDeliveries(), out);
        out.writeList(scheduler.pending(Event.Sensing.class), (sensing, writer) -> sensing.sighting.write(writer));
        out.writeList(scheduler.pending(Event.Start.class), (start, writer) -> {
            writer.writeLong(start.vehicle);
            writer.writeLong(start.atUs);
        });
        motions.write(out);
        report.write(out);
    }

    @Override
    public void restore(WireReader in) {
        takeOn(in);
        in.readList(reader -> new Event.Sensing(Sighting.read(reader))).forEach(scheduler::schedule);
        in.readList(reader -> new Event.Start(reader.readLong(), reader.readLong()))
                .forEach(scheduler::schedule);
        motions = Motions.read(in);
        report = WarningsHeard.read(in);
    }
}
