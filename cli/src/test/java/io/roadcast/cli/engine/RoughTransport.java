package io.roadcast.cli.engine;

import io.roadcast.cli.local.Services;
import io.roadcast.core.message.Handover;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Parcel;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.metrics.model.ResultCollector;
import io.roadcast.metrics.model.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Carries a run as badly as a transport may: as bytes, in any order, some twice, to stages that are moved about. */
final class RoughTransport {

    /** All that one stage was offered and sent, and its snapshots by the interval that they go on from. */
    record History(List<byte[]> offered, List<byte[]> sentByInterval, SortedMap<Long, byte[]> snapshots) {}

    private final Experiment experiment;
    private final RunPlan plan;
    private final Random random;
    private final double restoreChance;
    private final List<StageDriver> stages = new ArrayList<>();
    private final List<History> histories = new ArrayList<>();
    private final List<byte[]> inFlight = new ArrayList<>();
    private final ResultCollector collector;
    private final Set<Service> handingOver = new TreeSet<>();
    private Services services;
    private int repeats;

    /** @param restoreChance how likely a stage is to be replaced by its snapshot, each time it has had a turn */
    RoughTransport(Experiment experiment, long seed, double restoreChance) {
        this.experiment = experiment;
        this.restoreChance = restoreChance;
        random = new Random(seed);
        services = experiment.services();
        plan = services.plan();
        collector = new ResultCollector(plan, row -> {});
        for (Address address : services.addresses()) {
            stages.add(new StageDriver(address, plan.wiring(), services.factoryOf(address.service())));
            histories.add(new History(new ArrayList<>(), new ArrayList<>(), new TreeMap<>()));
        }
    }

    RunResult run() {
        services.addresses().forEach(this::takeTurn);
        while (!inFlight.isEmpty()) {
            Collections.swap(inFlight, random.nextInt(inFlight.size()), inFlight.size() - 1);
            byte[] bytes = inFlight.get(inFlight.size() - 1);
            if (random.nextInt(10) > 0) {
                inFlight.remove(inFlight.size() - 1);
            }
            Envelope envelope = open(bytes);
            histories.get(envelope.to().index()).offered().add(bytes);
            repeats += stages.get(envelope.to().index()).offer(envelope) ? 0 : 1;
            takeTurn(envelope.to());
        }
        return collector.result();
    }

    History historyOf(Address stage) {
        return histories.get(stage.index());
    }

    /** The services that have handed a vehicle to another zone. */
    Set<Service> handingOver() {
        return handingOver;
    }

    int repeats() {
        return repeats;
    }

    static Envelope open(byte[] parcel) {
        return Parcel.fromBytes(parcel).envelopes().get(0);
    }

    private void takeTurn(Address address) {
        maybeRestore(address);
        while (stages.get(address.index()).ready()) {
            List<Envelope> output = stages.get(address.index()).advance();
            historyOf(address).sentByInterval().add(new Parcel(1, output).toBytes());
            output.forEach(this::send);
            maybeRestore(address);
        }
    }

    private void send(Envelope envelope) {
        byte[] bytes = new Parcel(1, List.of(envelope)).toBytes();
        if (envelope.payload() instanceof Handover) {
            handingOver.add(envelope.from().service());
        }
        if (envelope.to().equals(Address.RESULTS)) {
            collector.add(envelope.interval(), (ZoneReport) open(bytes).payload());
        } else {
            inFlight.add(bytes);
        }
    }

    private void maybeRestore(Address address) {
        StageDriver stage = stages.get(address.index());
        boolean firstAfterHalfTime = restoreChance > 0
                && stage.interval() == plan.wiring().intervalCount(address.service()) / 2
                && !historyOf(address).snapshots().containsKey(stage.interval());
        if (!firstAfterHalfTime && random.nextDouble() >= restoreChance) {
            return;
        }
        if (random.nextInt(10) == 0) {
            services = new Services(plan, experiment.protocol());
        }
        byte[] snapshot = stage.snapshot();
        historyOf(address).snapshots().put(stage.interval(), snapshot);
        stages.set(
                address.index(),
                StageDriver.restore(address, plan.wiring(), services.factoryOf(address.service()), snapshot));
    }
}
