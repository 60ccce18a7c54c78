package io.roadcast.protocol.bipp;

import io.roadcast.protocol.bipp.BippMessage.Status;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.List;
import java.util.function.Supplier;

/**
 * The anomaly reply: one broadcast, to silence a sender whose token is active for want of a cover. A reply's own tokens
 * are inactive, so it draws none. Replies only save broadcasts; the guarantee does not rest on them.
 */
final class Replies {

    /** The farthest reply first. The band of those who may widens by this much for each round that nobody does. */
    private static final int BAND_STRIDES = 2;

    /** A reply has to silence its asker for this long, even at top speed. */
    private static final int WORTHWHILE_ROUNDS = 3;

    private Replies() {}

    /** Whether a vehicle that has heard these frames, and can offer these covers, replies to any of them. */
    static boolean isOwed(Side side, List<Status> frames, Moment now, Supplier<List<Cover>> offer) {
        for (Status asker : frames) {
            if (isInBand(side, asker, now)
                    && silences(offer.get(), side, asker, WORTHWHILE_ROUNDS, now)
                    && !isAnswered(side, asker, frames, now)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInBand(Side side, Status asker, Moment now) {
        int activeRounds = asker.token(side).activeRounds();
        double aheadM = side.positionM(now.alongM() - asker.alongM());
        return Math.abs(aheadM) <= now.rangeM()
                && aheadM > now.rangeM() - now.rounds().strideM() * BAND_STRIDES * activeRounds;
    }

    private static boolean isAnswered(Side side, Status asker, List<Status> frames, Moment now) {
        return frames.stream()
                .filter(other -> other.sender() != asker.sender())
                .filter(other -> Math.abs(other.alongM() - asker.alongM()) <= now.rangeM())
                .anyMatch(other -> silences(other.token(side).covers(), side, asker, 1, now));
    }

    private static boolean silences(List<Cover> covers, Side side, Status asker, int forRounds, Moment now) {
        Rounds rounds = now.rounds();
        double reachedM = side.positionM(asker.alongM()) + forRounds * rounds.strideM();
        long thenUs = now.timeUs() + forRounds * rounds.periodUs();
        return covers.stream().anyMatch(cover -> cover.covers(reachedM, thenUs, rounds));
    }
}
