package io.roadcast.protocol.bipp;

import io.roadcast.protocol.common.regional.Rounds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The covers that a token holds. None of them outlasts another. To forget one costs broadcasts, and never a warning. */
final class Covers {

    /** Bounds a frame's size. */
    private static final int MOST_SENT = 3;

    private final List<Cover> held = new ArrayList<>();

    void add(Cover cover, Moment now) {
        for (Cover other : held) {
            if (other.outlasts(cover, now.timeUs(), now.rounds())) {
                return;
            }
        }
        held.removeIf(other -> cover.outlasts(other, now.timeUs(), now.rounds()));
        held.add(cover);
    }

    /** Forgets the covers whose line has passed the vehicle. */
    void dropSpent(double positionM, Moment now) {
        held.removeIf(cover -> !cover.covers(positionM, now.timeUs(), now.rounds()));
    }

    boolean cover(double positionM, long timeUs, Rounds rounds) {
        for (Cover cover : held) {
            if (cover.covers(positionM, timeUs, rounds)) {
                return true;
            }
        }
        return false;
    }

    /** What a frame carries: the sender's own cover, and those with the farthest lines. */
    List<Cover> with(Cover own, Moment now) {
        List<Cover> sent = new ArrayList<>(held);
        sent.removeIf(cover -> own.outlasts(cover, now.nextRoundUs(), now.rounds()));
        sent.sort(Comparator.comparingDouble(cover -> -cover.lineAtM(now.nextRoundUs(), now.rounds())));
        sent.add(0, own);
        return List.copyOf(sent.subList(0, Math.min(sent.size(), MOST_SENT)));
    }
}
