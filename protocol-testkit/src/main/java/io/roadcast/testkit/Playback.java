package io.roadcast.testkit;

import io.roadcast.api.Message;
import io.roadcast.api.Protocol;
import io.roadcast.core.message.Frame;
import io.roadcast.core.message.FramesSent;
import io.roadcast.core.message.Nothing;
import io.roadcast.core.message.WarningsHeard;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.core.stage.StageFactory;
import io.roadcast.metrics.model.MetricsStages;
import io.roadcast.metrics.model.ResultCollector;
import io.roadcast.protocol.runtime.ProtocolFailure;
import io.roadcast.protocol.runtime.ProtocolStages;
import io.roadcast.radio.model.RadioStages;
import io.roadcast.vehicle.model.VehicleStages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Carries one run on the caller's thread, where a debugger can follow it, and listens in on its envelopes. */
final class Playback {

    private final RunPlan plan;
    private final Protocol protocol;
    private final boolean copies;
    private final Map<Address, StageDriver> stages = new TreeMap<>();
    private final Function<Frame, Message> messages;
    private final ResultCollector results;
    private final List<Broadcast> broadcasts = new ArrayList<>();
    private final List<Notice> warnings = new ArrayList<>();

    /** Stages that have sent or been sent something since their last copy. A copy in every window would be slow. */
    private final Set<Address> stirred = new TreeSet<>();

    private Playback(Script script, int zones, boolean copies) {
        plan = script.plan(zones);
        protocol = script.protocol;
        this.copies = copies;
        results = new ResultCollector(plan, row -> {});
        ProtocolStages agents = new ProtocolStages(plan, protocol);
        messages = agents.messageReader();
        add(Service.VEHICLE, new VehicleStages(plan));
        add(Service.RADIO, new RadioStages(plan));
        add(Service.PROTOCOL, agents);
        add(Service.METRICS, new MetricsStages(plan));
    }

    /** In one zone, where no agent is ever replaced. */
    static Recording plain(Script script) {
        return inZones(script, 1);
    }

    static Recording inZones(Script script, int zones) {
        return new Playback(script, zones, false).run();
    }

    /** All agents go on from a checkpoint after each step, and after each window in which one hears or sends. */
    static Recording withCopies(Script script) {
        return new Playback(script, 1, true).run();
    }

    private void add(Service service, StageFactory factory) {
        for (int zone = 0; zone < plan.zoning().count(); zone++) {
            Address address = new Address(service, zone);
            stages.put(address, new StageDriver(address, plan.wiring(), factory));
        }
    }

    private Recording run() {
        try {
            boolean advanced = true;
            while (advanced) {
                advanced = false;
                for (Map.Entry<Address, StageDriver> stage : stages.entrySet()) {
                    while (stage.getValue().ready()) {
                        stage.getValue().advance().forEach(this::carry);
                        stage.setValue(copyIfDue(stage.getValue()));
                        advanced = true;
                    }
                }
            }
        } catch (ProtocolFailure e) {
            throw new AssertionError(e.getMessage(), e.getCause());
        }
        return new Recording(broadcasts, warnings, results.result());
    }

    /** The protocol is configured anew, as it is in the replica that takes over. */
    private StageDriver copyIfDue(StageDriver stage) {
        Address address = stage.address();
        return copies && address.service() == Service.PROTOCOL && stirred.remove(address)
                ? StageDriver.restore(address, plan.wiring(), new ProtocolStages(plan, protocol), stage.snapshot())
                : stage;
    }

    private void carry(Envelope envelope) {
        if (envelope.payload() != Nothing.INSTANCE) {
            stirred.add(envelope.from());
            stirred.add(envelope.to());
            record(envelope);
        }
        StageDriver receiver = stages.get(envelope.to());
        if (receiver == null) {
            results.add(envelope.interval(), (ZoneReport) envelope.payload());
        } else {
            receiver.offer(envelope);
        }
    }

    private void record(Envelope envelope) {
        // The neighbours' radios are sent the same frames again.
        if (envelope.payload() instanceof FramesSent frames
                && envelope.to().zone() == envelope.from().zone()) {
            frames.transmissions().stream()
                    .filter(sent -> !sent.frame().isIdeal())
                    .map(sent -> new Broadcast(sent.frame().sender(), sent.atUs(), messages.apply(sent.frame())))
                    .forEach(broadcasts::add);
        } else if (envelope.payload() instanceof WarningsHeard report) {
            for (WarningsHeard.Heard heard : report.warnings()) {
                for (long vehicle : heard.vehicles()) {
                    warnings.add(new Notice(vehicle, heard.hazard(), heard.atUs(), heard.hops()));
                }
            }
        }
    }
}
