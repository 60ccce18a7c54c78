package io.roadcast.transport;

import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.live.Cue;
import io.roadcast.core.live.Cues;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.core.wire.WireFormatException;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The stages that one run has on one partition. */
final class HostedRun implements AutoCloseable {

    private static final Duration STALL_REPORT_INTERVAL = Duration.ofSeconds(2);

    private record Hosted(StageDriver driver, HostMeters.StageMeter meter) {}

    final RunOrder order;

    private final HostContext host;
    private final int partition;
    private final Map<Integer, Hosted> stages = new TreeMap<>();
    private final Cues cues;
    private final boolean paced;
    private int savedBytes;
    private long quietSinceNs = System.nanoTime();

    /** @param snapshots one for each of the partition's zones, or none at the start of the run */
    private HostedRun(HostContext host, int partition, RunOrder order, Cue cued, List<byte[]> snapshots) {
        this.host = host;
        this.partition = partition;
        this.order = order;
        RunModels.Model model = host.models().acquire(order);
        try {
            RunPlan plan = model.plan();
            paced = plan.scenario().isPaced();
            cues = new Cues(hazard -> plan.injections()
                    .add(
                            hazard.number(),
                            ScenarioReader.parseHazard(hazard.yaml(), plan.scenario(), List.of(), warning -> {})));
            cues.accept(cued);
            for (int zone : order.zonesOn(partition)) {
                Address address = new Address(host.service(), zone);
                StageDriver driver = snapshots.isEmpty()
                        ? new StageDriver(address, model.plan().wiring(), model.stages())
                        : StageDriver.restore(
                                address, model.plan().wiring(), model.stages(), snapshots.get(stages.size()));
                stages.put(zone, new Hosted(driver, host.meters().forStage(model.plan(), host.service())));
            }
            if (snapshots.isEmpty() && host.service() == Service.PROTOCOL && stages.containsKey(0)) {
                host.outlet().sendToMetrics(order.key(), partition, new Instruction.Resolved(model.scenarioYaml()));
            }
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    static HostedRun open(HostContext host, int partition, RunOrder order) {
        return new HostedRun(host, partition, order, new Cue(0, 0, List.of(), List.of()), List.of());
    }

    static HostedRun restore(HostContext host, int partition, byte[] saved) {
        record Saved(RunOrder order, Cue cued, List<byte[]> snapshots) {}
        Saved state = WireReader.parse(
                saved, in -> new Saved(RunOrder.read(in), Cue.read(in), in.readList(WireReader::readBytes)));
        return new HostedRun(host, partition, state.order(), state.cued(), state.snapshots());
    }

    byte[] save() {
        byte[] saved = WireWriter.bytesOf(out -> {
            order.write(out);
            cues.remainder().write(out);
            out.writeList(
                    stages.values(),
                    (stage, writer) -> writer.writeBytes(stage.driver().snapshot()));
        });
        savedBytes = saved.length;
        return saved;
    }

    int savedBytes() {
        return savedBytes;
    }

    void go(Cue cue) {
        cues.accept(cue);
    }

    void offer(Envelope envelope) {
        Hosted stage = stages.get(envelope.to().zone());
        if (stage == null || envelope.to().service() != host.service()) {
            throw new WireFormatException("an envelope for " + envelope.to() + " is on the wrong partition");
        }
        if (stage.driver().offer(envelope)) {
            stage.meter().received(envelope.payload());
        } else {
            host.meters().droppedRepeat();
        }
    }

    /** Advances the stages as far as their envelopes allow. */
    void advance() {
        boolean progress = true;
        while (progress) {
            progress = false;
            for (Hosted stage : stages.values()) {
                if (stage.driver().ready() && cues.allow(stage.driver())) {
                    advance(stage);
                    progress = true;
                }
            }
        }
        stages.values().stream().mapToLong(stage -> stage.driver().step()).min().ifPresent(cues::forgetBefore);
    }

    private void advance(Hosted stage) {
        long startedNs = System.nanoTime();
        List<Envelope> output = stage.driver().advance(cues.inputFor(stage.driver()));
        quietSinceNs = System.nanoTime();
        stage.meter().advanced(startedNs, quietSinceNs, output);
        for (Envelope envelope : output) {
            // Stages of one partition are saved together, so what passes between them needs no log.
            if (envelope.to().service() == host.service()
                    && stages.containsKey(envelope.to().zone())) {
                offer(envelope);
            } else {
                host.outlet().post(order, envelope, paced);
            }
        }
    }

    void reportIfStalled() {
        if (System.nanoTime() - quietSinceNs < STALL_REPORT_INTERVAL.toNanos()) {
            return;
        }
        quietSinceNs = System.nanoTime();
        List<RunNews.Wait> waits = stages.values().stream()
                .map(Hosted::driver)
                .flatMap(driver ->
                        driver.awaited().map(feed -> new RunNews.Wait(driver.address(), feed.sender())).stream())
                .toList();
        if (!waits.isEmpty()) {
            host.outlet().sendToMetrics(order.key(), partition, new Instruction.Stalled(waits));
        }
    }

    @Override
    public void close() {
        stages.values().forEach(stage -> stage.meter().close());
        host.models().release(order.key());
    }
}
