package io.roadcast.protocol.common;

import io.roadcast.api.Message;
import io.roadcast.api.Warning;
import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.util.ArrayList;
import java.util.List;

/** A run on the real engine, with all its broadcasts in order of time. */
public record Recording(List<Broadcast<?>> broadcasts, RunResult result) {

    public static Recording of(RunPlan plan) {
        List<Broadcast<?>> log = new ArrayList<>();
        RecordingProtocol protocol = new RecordingProtocol(
                Protocols.named(
                        Protocols.installed(), plan.scenario().protocol().name()),
                log);
        try {
            RunResult result = new LocalRunner(new Services(plan, protocol), row -> {}, steps -> {}).run(1);
            return new Recording(log, result);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The part from one time up to, but without, another. */
    public Recording between(double fromS, double untilS) {
        return new Recording(
                broadcasts.stream()
                        .filter(sent -> sent.atS() >= fromS && sent.atS() < untilS)
                        .toList(),
                result);
    }

    public Recording after(double fromS) {
        return between(fromS, Double.POSITIVE_INFINITY);
    }

    public Recording by(long senderId) {
        return new Recording(
                broadcasts.stream().filter(sent -> sent.senderId() == senderId).toList(), result);
    }

    /** The warnings of one hazard. */
    public Recording about(long hazardId) {
        return new Recording(
                broadcasts.stream()
                        .filter(sent -> sent.message() instanceof Warning warning && warning.hazardId() == hazardId)
                        .toList(),
                result);
    }

    public <M extends Message> List<Broadcast<M>> all(Class<M> type) {
        return broadcasts.stream()
                .filter(sent -> type.isInstance(sent.message()))
                .map(sent -> new Broadcast<>(sent.senderId(), sent.atUs(), sent.from(), type.cast(sent.message())))
                .toList();
    }

    public <M extends Message> List<M> messages(Class<M> type) {
        return all(type).stream().map(Broadcast::message).toList();
    }

    /** Who sent a warning, in order of id. */
    public List<Long> transmitters() {
        return all(Warning.class).stream()
                .map(Broadcast::senderId)
                .distinct()
                .sorted()
                .toList();
    }

    public List<Double> warningTimesS() {
        return all(Warning.class).stream().map(Broadcast::atS).toList();
    }

    public Outcome outcomeOf(long vehicleId) {
        return result.outcomes().stream()
                .filter(outcome -> outcome.due().vehicle() == vehicleId)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no hazard came near vehicle " + vehicleId));
    }
}
