package io.roadcast.radio.model;

import io.roadcast.api.AccessCategory;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * One access category of one radio: its frames, and EDCA's countdown for the first of them. The countdown is either
 * <em>running</em>, towards a start time, or <em>frozen</em> while the channel is busy. A broadcast is never
 * acknowledged, so the contention window never grows.
 */
final class AccessQueue {

    static final long FROZEN = Long.MAX_VALUE;

    private static final long SLOT_US = 13;
    private static final long SIFS_US = 32;

    /** The frame came to an idle channel, and needs no back-off if it stays so. */
    private static final int NOT_DRAWN = -1;

    final AccessCategory category;
    final Deque<Transmission> frames = new ArrayDeque<>(2);

    private final long aifsUs;
    private final int contentionWindow;
    private long startUs = FROZEN;
    private int slotsLeft = NOT_DRAWN;
    private int draws;

    AccessQueue(AccessCategory category) {
        this.category = category;
        aifsUs = SIFS_US
                + SLOT_US
                        * switch (category) {
                            case VOICE, LEGACY -> 2;
                            case VIDEO -> 3;
                            case BEST_EFFORT -> 6;
                            case BACKGROUND -> 9;
                        };
        contentionWindow = switch (category) {
            case VOICE -> 3;
            case VIDEO -> 7;
            case LEGACY, BEST_EFFORT, BACKGROUND -> 15;
        };
    }

    long startUs() {
        return startUs;
    }

    /** The channel is idle from now on. */
    void resume(long nowUs) {
        if (startUs == FROZEN) {
            startUs = nowUs + aifsUs + SLOT_US * Math.max(0, slotsLeft);
        }
    }

    /** The channel is found busy. The slots that have passed stay passed. */
    void freeze(long nowUs, RandomStream backoffs) {
        if (slotsLeft == NOT_DRAWN) {
            backOff(backoffs);
        } else if (startUs != FROZEN) {
            slotsLeft = (int) Math.min(slotsLeft, (startUs - nowUs + SLOT_US - 1) / SLOT_US);
        }
        startUs = FROZEN;
    }

    /** Draws a new back-off. It follows from the frame alone, so every zone that replays this radio draws the same. */
    void backOff(RandomStream backoffs) {
        Transmission first = frames.getFirst();
        long frameKey =
                RandomStream.combine(first.frame().sender(), first.frame().number());
        slotsLeft = backoffs.below(contentionWindow + 1, frameKey, draws++);
        startUs = FROZEN;
    }

    Transmission take() {
        draws = 0;
        slotsLeft = NOT_DRAWN;
        startUs = FROZEN;
        return frames.removeFirst();
    }

    void write(WireWriter out) {
        out.writeList(frames, Transmission::write);
        out.writeLong(startUs);
        out.writeInt(slotsLeft);
        out.writeInt(draws);
    }

    static AccessQueue read(WireReader in) {
        var frames = in.readList(Transmission::read);
        AccessQueue queue = new AccessQueue(frames.get(0).frame().category());
        queue.frames.addAll(frames);
        queue.startUs = in.readLong();
        queue.slotsLeft = in.readInt();
        queue.draws = in.readInt();
        return queue;
    }
}
