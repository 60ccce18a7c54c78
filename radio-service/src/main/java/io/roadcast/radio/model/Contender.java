package io.roadcast.radio.model;

import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A radio that has frames to send, and so listens to the channel. One that has none needs no state at all. */
final class Contender {

    /** The time a radio needs to notice a frame. Two that start within it collide. */
    static final long SENSING_US = 4;

    final long id;

    private final WavePhysics physics;

    /** Those that hold a frame, most urgent category first. */
    private final List<AccessQueue> queues = new ArrayList<>(1);

    /** Where it was when its agent last gave it a frame. */
    private double xM;

    private double yM;
    private double sensedMw;

    /** Frames on the air that it could lock on to, and its own. */
    private int decodable;

    private long startUs = AccessQueue.FROZEN;

    Contender(long id, WavePhysics physics) {
        this.id = id;
        this.physics = physics;
    }

    boolean hasFrames() {
        return !queues.isEmpty();
    }

    /** When it will transmit if nothing else happens, or {@link AccessQueue#FROZEN}. */
    long startUs() {
        return startUs;
    }

    /** Returns false if the frame's queue is full. */
    boolean enqueue(Transmission sent, List<Burst> onAir) {
        AccessQueue queue = queueFor(sent);
        if (queue.frames.size() >= physics.spec().queueLength()) {
            return false;
        }
        queue.frames.addLast(sent);
        xM = sent.xM();
        yM = sent.yM();
        sensedMw = 0;
        decodable = 0;
        onAir.forEach(burst -> sense(burst, 1));
        follow(sent.atUs(), sent.atUs());
        return true;
    }

    private AccessQueue queueFor(Transmission sent) {
        for (AccessQueue queue : queues) {
            if (queue.category == sent.frame().category()) {
                return queue;
            }
        }
        AccessQueue queue = new AccessQueue(sent.frame().category());
        queues.add(queue);
        queues.sort(Comparator.comparing(each -> each.category));
        return queue;
    }

    void burstStarted(Burst burst) {
        if (sense(burst, 1)) {
            follow(burst.startUs(), burst.startUs() + (burst.signal().sender() == id ? 0 : SENSING_US));
        }
    }

    void burstEnded(Burst burst) {
        if (sense(burst, -1)) {
            follow(burst.endUs(), burst.endUs());
        }
    }

    /** Returns whether that changed the channel between idle and busy, or was its own frame. */
    private boolean sense(Burst burst, int sign) {
        if (burst.signal().sender() == id) {
            decodable += sign;
            return true;
        }
        boolean wasBusy = isBusy();
        double powerMw = physics.propagation().powerMw(burst, id, xM, yM);
        sensedMw += sign * powerMw;
        decodable += powerMw >= physics.propagation().sensitivityMw ? sign : 0;
        return wasBusy != isBusy();
    }

    private boolean isBusy() {
        return physics.isBusy(sensedMw, decodable > 0);
    }

    /** Runs or freezes the countdowns. One that ends before the radio has noticed a busy channel goes ahead. */
    private void follow(long nowUs, long noticedUs) {
        startUs = AccessQueue.FROZEN;
        for (AccessQueue queue : queues) {
            if (!isBusy()) {
                queue.resume(nowUs);
            } else if (queue.startUs() >= noticedUs) {
                queue.freeze(noticedUs, physics.backoffs());
            }
            startUs = Math.min(startUs, queue.startUs());
        }
    }

    /**
     * Its turn has come. Returns the frame to send, or null if all that were waiting have expired. If two categories
     * are due at once the more urgent one sends, and the other backs off as after a collision.
     */
    @Nullable
    Transmission takeTurn(Consumer<Transmission> expired) {
        long nowUs = startUs;
        Transmission chosen = null;
        for (AccessQueue queue : queues) {
            if (queue.startUs() != nowUs) {
                continue;
            }
            while (chosen == null && !queue.frames.isEmpty()) {
                Transmission first = queue.take();
                if (nowUs - first.atUs() > physics.spec().queueDelayUs()) {
                    expired.accept(first);
                } else {
                    chosen = first;
                }
            }
            if (!queue.frames.isEmpty()) {
                queue.backOff(physics.backoffs());
            }
        }
        queues.removeIf(queue -> queue.frames.isEmpty());
        if (chosen == null) {
            follow(nowUs, nowUs);
        }
        return chosen;
    }

    void write(WireWriter out) {
        out.writeLong(id);
        out.writeList(queues, AccessQueue::write);
        out.writeDouble(xM);
        out.writeDouble(yM);
        out.writeDouble(sensedMw);
        out.writeInt(decodable);
        out.writeLong(startUs);
    }

    static Contender read(WavePhysics physics, WireReader in) {
        Contender contender = new Contender(in.readLong(), physics);
        contender.queues.addAll(in.readList(AccessQueue::read));
        contender.xM = in.readDouble();
        contender.yM = in.readDouble();
        contender.sensedMw = in.readDouble();
        contender.decodable = in.readInt();
        contender.startUs = in.readLong();
        return contender;
    }
}
