package io.roadcast.cli.local;

import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.StageDriver;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thread's stages. It advances whichever are ready, in turn, until all have finished or it is interrupted. */
final class Worker implements Runnable {

    /** A neighbour's envelope is usually microseconds away, and sleeping and waking take longer than that. */
    private static final int SPINS_BEFORE_SLEEP = 2000;

    private final Consumer<Envelope> router;
    private final Int2ObjectMap<StageDriver> stages = new Int2ObjectOpenHashMap<>();
    private final Queue<Envelope> fromOtherThreads = new ConcurrentLinkedQueue<>();
    private final Queue<StageDriver> ready = new ArrayDeque<>();
    private final BitSet queued = new BitSet();
    private volatile @Nullable Thread sleeper;

    Worker(Consumer<Envelope> router) {
        this.router = router;
    }

    void adopt(StageDriver stage) {
        stages.put(stage.address().index(), stage);
        queueIfReady(stage);
    }

    /** Any thread may call this. */
    void post(Envelope envelope) {
        fromOtherThreads.add(envelope);
        Thread thread = sleeper;
        if (thread != null) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void run() {
        int unfinished = stages.size();
        while (unfinished > 0 && !Thread.currentThread().isInterrupted()) {
            for (Envelope envelope = fromOtherThreads.poll(); envelope != null; envelope = fromOtherThreads.poll()) {
                deliver(envelope);
            }
            StageDriver stage = ready.poll();
            if (stage == null) {
                awaitEnvelope();
                continue;
            }
            queued.clear(stage.address().index());
            stage.advance().forEach(this::deliver);
            unfinished -= stage.finished() ? 1 : 0;
            queueIfReady(stage);
        }
    }

    private void deliver(Envelope envelope) {
        StageDriver stage = stages.get(envelope.to().index());
        if (stage == null) {
            router.accept(envelope);
        } else {
            stage.offer(envelope);
            queueIfReady(stage);
        }
    }

    private void queueIfReady(StageDriver stage) {
        if (!queued.get(stage.address().index()) && stage.ready()) {
            queued.set(stage.address().index());
            ready.add(stage);
        }
    }

    private void awaitEnvelope() {
        for (int spin = 0; spin < SPINS_BEFORE_SLEEP && fromOtherThreads.isEmpty(); spin++) {
            Thread.onSpinWait();
        }
        sleeper = Thread.currentThread();
        if (fromOtherThreads.isEmpty()) {
            LockSupport.park(this);
        }
        sleeper = null;
    }
}
