package io.roadcast.cli.engine;

import io.roadcast.cli.local.Services;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.live.Cue;
import io.roadcast.core.live.Cues;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Parcel;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import io.roadcast.metrics.model.ResultCollector;
import io.roadcast.metrics.model.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A run whose input comes while it goes. Each zone is a process of its own, which is now and then restored. */
final class CuedRun {

    private final class Process {
        final Services services = experiment.services();
        final RunPlan plan = services.plan();
        final Cues cues = new Cues(hazard -> plan.injections()
                .add(
                        hazard.number(),
                        ScenarioReader.parseHazard(hazard.yaml(), plan.scenario(), List.of(), warning -> {})));
    }

    private final Experiment experiment;
    private final Random random;
    private final List<Process> processes = new ArrayList<>();
    private final List<StageDriver> stages = new ArrayList<>();
    private final ResultCollector collector;
    private long clearedSteps;

    CuedRun(Experiment experiment, long seed) {
        this.experiment = experiment;
        random = new Random(seed);
        Services first = experiment.services();
        collector = new ResultCollector(first.plan(), row -> {});
        for (Address address : first.addresses()) {
            if (address.zone() == processes.size()) {
                processes.add(new Process());
            }
            Process process = processes.get(address.zone());
            stages.add(new StageDriver(address, process.plan.wiring(), process.services.factoryOf(address.service())));
        }
    }

    /** @param inputByStep a cue for each step */
    RunResult run(List<Cue> inputByStep) {
        while (clearedSteps < inputByStep.size()) {
            // They overlap, as those of two replicas do.
            int from = (int) Math.max(0, clearedSteps - random.nextInt(3));
            clearedSteps = Math.min(inputByStep.size(), clearedSteps + 1 + random.nextInt(8));
            List<Cue> steps = inputByStep.subList(from, (int) clearedSteps);
            Cue cue = new Cue(
                    from,
                    clearedSteps,
                    steps.stream().flatMap(step -> step.hazards().stream()).toList(),
                    steps.stream().flatMap(step -> step.fixes().stream()).toList());
            processes.forEach(process -> process.cues.accept(cue));
            advanceFor(random.nextInt(20));
            restore(random.nextInt(processes.size()));
        }
        advanceFor(Integer.MAX_VALUE);
        return collector.result();
    }

    private void advanceFor(int rounds) {
        boolean progress = true;
        for (int round = 0; round < rounds && progress; round++) {
            progress = false;
            for (StageDriver stage : stages) {
                Cues cues = processes.get(stage.address().zone()).cues;
                if (stage.ready() && cues.allow(stage)) {
                    Parcel.fromBytes(new Parcel(1, stage.advance(cues.inputFor(stage))).toBytes())
                            .envelopes()
                            .forEach(this::deliver);
                    progress = true;
                }
            }
        }
    }

    private void deliver(Envelope envelope) {
        if (envelope.to().equals(Address.RESULTS)) {
            collector.add(envelope.interval(), (ZoneReport) envelope.payload());
        } else {
            stages.get(envelope.to().index()).offer(envelope);
        }
    }

    private void restore(int zone) {
        Process process = new Process();
        process.cues.accept(
                WireReader.parse(WireWriter.bytesOf(processes.get(zone).cues.remainder()::write), Cue::read));
        processes.set(zone, process);
        stages.replaceAll(stage -> stage.address().zone() != zone
                ? stage
                : StageDriver.restore(
                        stage.address(),
                        process.plan.wiring(),
                        process.services.factoryOf(stage.address().service()),
                        stage.snapshot()));
    }
}
