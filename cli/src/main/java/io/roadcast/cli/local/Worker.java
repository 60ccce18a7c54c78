package io.roadcast.cli.local;

import io.roadcast.core.stage.Envelope;
import io.roadcast.core.stage.Service;
import io.roadcast.core.stage.StageDriver;
import io.roadcast.core.stage.Wiring;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One thread's stages. It advances whichever are ready, in turn, until the run is over or it is interrupted. */
final class Worker implements Runnable {

    /** A neighbour's envelope is usually microseconds away, and sleeping and waking take longer than that. */
    private static final int SPINS_BEFORE_SLEEP = 2000;

    private final Crew crew;
    private final Int2ObjectMap<StageDriver> stages = new Int2ObjectOpenHashMap<>();

    /** Envelopes, and stages that are this worker's from then on. */
    private final Queue<Object> fromOtherThreads = new ConcurrentLinkedQueue<>();

    private final Queue<StageDriver> ready = new ArrayDeque<>();
    private final BitSet queued = new BitSet();
    private volatile @Nullable Thread sleeper;

    Worker(Crew crew) {
        this.crew = crew;
    }

    /** Any thread may call this, and the next two. */
    void post(Envelope envelope) {
        fromOtherThreads.add(envelope);
        wake();
    }

    void give(StageDriver stage) {
        fromOtherThreads.add(stage);
        wake();
    }

    void wake() {
        Thread thread = sleeper;
        if (thread != null) {
            LockSupport.unpark(thread);
        }
    }

    @Override
    public void run() {
        while (!crew.isDone() && !Thread.currentThread().isInterrupted()) {
            for (Object item = fromOtherThreads.poll(); item != null; item = fromOtherThreads.poll()) {
                take(item);
            }
            StageDriver stage = ready.poll();
            if (stage == null) {
                awaitWork();
                continue;
            }
            queued.clear(stage.address().index());
            if (isHeavy(stage) && crew.hasIdler()) {
                shedOne();
            }
            stage.advance().forEach(this::deliver);
            if (stage.finished()) {
                crew.noteFinished();
            }
            queueIfReady(stage);
        }
    }

    private void take(Object item) {
        if (item instanceof StageDriver stage) {
            stages.put(stage.address().index(), stage);
            queueIfReady(stage);
        } else {
            deliver((Envelope) item);
        }
    }

    /** Moving vehicles is worth a move to another thread, and ties a stage to others only once a step. */
    private static boolean isHeavy(StageDriver stage) {
        return stage.address().service() == Service.VEHICLE && Wiring.isMoveInterval(stage.interval());
    }

    private void shedOne() {
        for (Iterator<StageDriver> waiting = ready.iterator(); waiting.hasNext(); ) {
            StageDriver stage = waiting.next();
            if (isHeavy(stage)) {
                int index = stage.address().index();
                if (crew.offerToIdler(stage)) {
                    waiting.remove();
                    queued.clear(index);
                    stages.remove(index);
                }
                return;
            }
        }
    }

    private void deliver(Envelope envelope) {
        StageDriver stage = stages.get(envelope.to().index());
        if (stage == null) {
            crew.route(envelope);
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

    private void awaitWork() {
        crew.noteIdle(this);
        for (int spin = 0; spin < SPINS_BEFORE_SLEEP && fromOtherThreads.isEmpty(); spin++) {
            Thread.onSpinWait();
        }
        sleeper = Thread.currentThread();
        if (fromOtherThreads.isEmpty() && !crew.isDone()) {
            LockSupport.park(this);
        }
        sleeper = null;
        crew.noteBusy(this);
    }
}
