package io.roadcast.metrics.control;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.metrics.store.AssetStore;
import io.roadcast.metrics.store.Experiment;
import io.roadcast.metrics.store.ExperimentStore;
import io.roadcast.metrics.store.NewRun;
import io.roadcast.metrics.store.RunQueue;
import io.roadcast.metrics.store.Status;
import io.roadcast.transport.ProtocolInfo;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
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
            SweepFile sweep = workspace.read(
                    body, protocols.all().stream().map(ProtocolInfo::standIn).toList());
            return new Accepted(enqueue(workspace, sweep, recordsPositions), workspace.warnings());
        } finally {
            waiting.release();
        }
    }

    private Experiment enqueue(Workspace workspace, SweepFile sweep, boolean recordsPositions)
            throws IOException, InterruptedException {
        if (!loads.tryAcquire(LOAD_PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw tooManyAtOnce();
        }
        try {
            requireRoomFor(sweep.design().runs());
            List<NewRun> runs = new ArrayList<>();
            for (SweepFile.Run run : sweep.runs()) {
                runs.add(workspace.load(run, recordsPositions, !sweep.isSweep()));
            }
            if (runs.stream().allMatch(run -> run.refusal() != null)) {
                throw new BadInputException(String.valueOf(runs.get(0).refusal()));
            }
            return experiments.add(sweep.design(), sweep.isSweep() ? workspace.yamlOf(sweep) : null, runs);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    "the scenario's map and traffic do not fit in metrics-service's memory. Make them smaller, or give it a larger heap",
                    e);
        } finally {
            loads.release();
        }
    }

    /** Queues an experiment's cancelled and failed runs again. */
    public void resume(UUID experiment) {
        experiments.resume(experiment, this::requireRoomFor);
    }

    private void requireRoomFor(int runs) {
        if (runs > maxQueuedRuns) {
            throw new BadInputException("sweep: it has " + runs + " runs, and this server's queue holds "
                    + maxQueuedRuns + ". Split it, or raise roadcast.max-queued-runs");
        }
        long queued = queue.count(Status.QUEUED);
        if (runs > 0 && queued + runs > maxQueuedRuns) {
            throw new BusyException("the queue is full: it holds " + queued + " of " + maxQueuedRuns
                    + " runs, and this needs " + runs + " more. Wait for some to start, or cancel some");
        }
    }

    private static BusyException tooManyAtOnce() {
        return new BusyException("too many submissions are waiting to be checked. Try again shortly");
    }
}
