package io.roadcast.cli.local;

import io.roadcast.core.stage.Address;
import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.StageDriver;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's workers, and which of them has each stage. Stages move to those that are idle, which evens out the load. */
final class Crew {

    final List<Worker> workers;

    private final Consumer<Envelope> results;
    private final AtomicReferenceArray<Worker> owners;
    private final AtomicInteger unfinished;
    private final AtomicReference<@Nullable Worker> idler = new AtomicReference<>();

    Crew(int size, int stages, Consumer<Envelope> results) {
        this.results = results;
        owners = new AtomicReferenceArray<>(stages);
        unfinished = new AtomicInteger(stages);
        workers = Stream.generate(() -> new Worker(this)).limit(size).toList();
    }

    /** The stage is there before any envelope that goes by the new address. Its old owner forwards the others. */
    void assign(StageDriver stage, Worker worker) {
        int index = stage.address().index();
        synchronized (owners) {
            worker.give(stage);
            owners.set(index, worker);
        }
    }

    void route(Envelope envelope) {
        if (envelope.to().equals(Address.RESULTS)) {
            results.accept(envelope);
        } else {
            owners.get(envelope.to().index()).post(envelope);
        }
    }

    void noteIdle(Worker worker) {
        idler.set(worker);
    }

    void noteBusy(Worker worker) {
        idler.compareAndSet(worker, null);
    }

    boolean hasIdler() {
        return idler.get() != null;
    }

    /** If it returns true, the caller must not touch the stage again. */
    boolean offerToIdler(StageDriver stage) {
        Worker taker = idler.getAndSet(null);
        if (taker != null) {
            assign(stage, taker);
        }
        return taker != null;
    }

    void noteFinished() {
        if (unfinished.decrementAndGet() == 0) {
            workers.forEach(Worker::wake);
        }
    }

    boolean isDone() {
        return unfinished.get() == 0;
    }
}
