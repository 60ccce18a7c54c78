package io.roadcast.cli.local;

import io.roadcast.core.film.Shot;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.metrics.model.ResultCollector;
import io.roadcast.metrics.model.RunResult;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Runs a run on some threads. Each stage belongs to one {@link Worker} at a time, as it belongs to one replica on a cluster. */
public final class LocalRunner {

    private final Services services;
    private final ResultCollector collector;
    private final LongConsumer progress;

    /**
     * @param positions takes the recorded rows, in order
     * @param progress is told the number of finished steps
     */
    public LocalRunner(Services services, Consumer<PositionRow> positions, LongConsumer progress) {
        this(services, positions, shots -> {}, progress);
    }

    /** The same, and {@code frames} takes the film. */
    public LocalRunner(
            Services services, Consumer<PositionRow> positions, Consumer<List<Shot>> frames, LongConsumer progress) {
        this.services = services;
        this.collector = new ResultCollector(services.plan(), positions, frames);
        this.progress = progress;
    }

    /** Runs to the end. If a stage throws, the others are stopped and its exception comes out here. */
    public RunResult run(int threads) throws InterruptedException {
        int zones = services.plan().zoning().count();
        int workerCount = Math.min(threads, 2 * zones);
        Crew crew = new Crew(workerCount, services.addresses().size(), this::collect);
        for (Address address : services.addresses()) {
            crew.assign(
                    new StageDriver(address, services.plan().wiring(), services.factoryOf(address.service())),
                    crew.workers.get(ownerOf(address, zones, workerCount)));
        }
        ExecutorService pool = Executors.newFixedThreadPool(workerCount, task -> {
            Thread thread = new Thread(task, "stage-worker");
            thread.setDaemon(true);
            return thread;
        });
        try {
            ExecutorCompletionService<Boolean> done = new ExecutorCompletionService<>(pool);
            crew.workers.forEach(worker -> done.submit(worker, true));
            for (int i = 0; i < workerCount; i++) {
                done.take().get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
        synchronized (collector) {
            return collector.result();
        }
    }

    /**
     * Neighbouring zones start on one thread, and a zone's radio and protocols stay on one, since they talk every window.
     * With threads to spare, its vehicles and scoring get one of their own.
     */
    private static int ownerOf(Address address, int zones, int workerCount) {
        boolean windowed = address.service() == Service.RADIO || address.service() == Service.PROTOCOL;
        int half = workerCount > zones && windowed ? 1 : 0;
        return (2 * address.zone() + half) * workerCount / (2 * zones);
    }

    private void collect(Envelope envelope) {
        synchronized (collector) {
            collector.add(envelope.interval(), (ZoneReport) envelope.payload());
            progress.accept(collector.stepsDone());
        }
    }
}
