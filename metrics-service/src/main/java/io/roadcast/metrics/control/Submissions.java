package io.roadcast.metrics.control;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.roadcast.core.BadInputException;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.Experiment;
import io.roadcast.metrics.store.ExperimentStore;
import io.roadcast.metrics.store.RunQueue;
import io.roadcast.metrics.store.Status;
import io.roadcast.transport.ProtocolInfo;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Checks a scenario as far as can be done without running it, and puts it in the queue. */
@Component
public final class Submissions {

    /** Well below the web server's threads, so that those who wait here cannot starve other requests. */
    private static final int MAX_WAITING = 100;

    private static final Duration LOAD_PATIENCE = Duration.ofMinutes(2);

    /** An experiment that has entered the queue, and what its author should know. */
    public record Accepted(@JsonUnwrapped Experiment experiment, List<String> warnings) {}

    private final KnownProtocols protocols;
    private final AssetStore assets;
    private final ExperimentStore experiments;
    private final RunQueue queue;
    private final int maxQueuedRuns;
    private final Semaphore waiting = new Semaphore(MAX_WAITING);
    private final Semaphore loads;

    Submissions(
            KnownProtocols protocols,
            AssetStore assets,
            ExperimentStore experiments,
            RunQueue queue,
            QueueSettings settings) {
        this.protocols = protocols;
        this.assets = assets;
        this.experiments = experiments;
        this.queue = queue;
        maxQueuedRuns = settings.maxQueuedRuns();
        loads = new Semaphore(settings.maxLoads(), true);
    }

    public Accepted submit(byte[] body, boolean recordsPositions) throws IOException, InterruptedException {
        if (!waiting.tryAcquire()) {
            throw tooManyAtOnce();
        }
        try (Workspace workspace = new Workspace(assets)) {
            Scenario scenario = workspace.read(
                    body, protocols.all().stream().map(ProtocolInfo::standIn).toList());
            return new Accepted(enqueue(workspace, scenario, recordsPositions), workspace.warnings());
        } finally {
            waiting.release();
        }
    }

    private Experiment enqueue(Workspace workspace, Scenario scenario, boolean recordsPositions)
            throws IOException, InterruptedException {
        if (!loads.tryAcquire(LOAD_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw tooManyAtOnce();
        }
        try {
            if (queue.count(Status.QUEUED) >= maxQueuedRuns) {
                throw new BusyException(
                        "the queue is full, with " + maxQueuedRuns + " runs. Wait for some to start, or cancel some");
            }
            return experiments.add(scenario.name(), List.of(workspace.load(scenario, recordsPositions)));
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    "the scenario's map and traffic do not fit in metrics-service's memory. Make them smaller, or give it a larger heap",
                    e);
        } finally {
            loads.release();
        }
    }

    private static BusyException tooManyAtOnce() {
        return new BusyException("too many submissions are waiting to be checked. Try again shortly");
    }
}
