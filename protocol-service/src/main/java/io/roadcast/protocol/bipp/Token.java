package io.roadcast.protocol.bipp;

import static io.roadcast.protocol.common.regional.RegionalAlert.TOLERANCE_M;

import io.roadcast.protocol.bipp.BippMessage.Status;
import io.roadcast.protocol.bipp.BippMessage.TokenStatus;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.List;

/**
 * A vehicle's duty to tell those on one side of it. The token is inactive while a {@link Cover} holds, and otherwise
 * active, which means a broadcast every round. On an outbound vehicle beyond the safety radius an active token makes it
 * a guard instead, which broadcasts seldom.
 */
final class Token {

    private final Side side;
    private final Variant variant;
    private final Covers covers = new Covers();

    private int activeRounds;
    private boolean guard;
    private boolean wasWithinSafety;

    /** Whether a guard follows this vehicle out, which leaves it nothing to do on this side. */
    private boolean relieved;

    /** At its last broadcast, no unwarned vehicle was left short of here. */
    private double sweptM;

    private long sweptUs;

    Token(Side side, Variant variant) {
        this.side = side;
        this.variant = variant;
    }

    /** Takes in the last round's frames, which were sent when the vehicle was at {@code lastAlongM}. */
    void receive(List<Status> frames, Moment now, double lastAlongM) {
        boolean heardGuard = false;
        boolean heardGuardBehind = false;
        for (Status frame : frames) {
            TokenStatus theirs = frame.token(side);
            theirs.covers().forEach(cover -> covers.add(cover, now));
            heardGuard |= theirs.guard();
            heardGuardBehind |= theirs.guard() && isOutbound(now) && isBehind(frame, now, lastAlongM);
        }
        covers.dropSpent(positionM(now), now);
        if (heardGuard) {
            // A guard that is heard ahead may be the one that was behind: it cannot overtake unheard.
            relieved = heardGuardBehind;
            guard &= !relieved;
        }
    }

    /** A late frame says nothing of who is behind now, and a guard at the edge may never be heard again. */
    private boolean isBehind(Status frame, Moment now, double lastAlongM) {
        double gapM = side.positionM(lastAlongM - frame.alongM());
        return (gapM == 0 ? frame.sender() < now.vehicle() : gapM > 0)
                && frame.sentUs() + now.rounds().periodUs() == now.timeUs()
                && !mayLeave(side.positionM(frame.alongM()), now);
    }

    private boolean mayLeave(double positionM, Moment now) {
        return positionM + now.rounds().strideM() >= side.edgeM() - TOLERANCE_M;
    }

    /** Moves the token to this round's state, and says whether that calls for a broadcast. */
    boolean isDue(Moment now, Token opposite) {
        if (guard) {
            return !maySkipSweep(now, opposite);
        }
        boolean covered = relieved || covers.cover(positionM(now), now.timeUs(), now.rounds());
        boolean beyondSafety = positionM(now) > side.safetyM() + TOLERANCE_M;
        boolean crossedSafety = beyondSafety && wasWithinSafety;
        wasWithinSafety = !beyondSafety;
        guard = variant == Variant.FULL && isOutbound(now) && beyondSafety && (!covered || crossedSafety);
        activeRounds = covered || guard ? 0 : activeRounds + 1;
        return guard || !covered;
    }

    /** Outbound suppression: a guard stays silent if the next round is soon enough for the nearest unwarned vehicle. */
    private boolean maySkipSweep(Moment now, Token opposite) {
        Rounds rounds = now.rounds();
        double nextM = positionM(now) + rounds.strideM();
        double unwarnedM = sweptM - rounds.maxDriveM(now.nextRoundUs() - sweptUs) + TOLERANCE_M;
        boolean staysInside = !mayLeave(positionM(now), now);
        boolean staysInRange = unwarnedM >= nextM - now.rangeM();
        boolean staysSafe = unwarnedM >= side.safetyM() + rounds.maxDriveM(now.latencyUs());
        // Once past the guard, it might have been the one to take the alert farther the other way.
        boolean isNotNeeded = unwarnedM >= nextM || opposite.covers.cover(-unwarnedM, now.nextRoundUs(), rounds);
        return staysInside && staysInRange && staysSafe && isNotNeeded;
    }

    boolean owesReply(List<Status> frames, Moment now) {
        return variant == Variant.FULL && Replies.isOwed(side, frames, now, () -> offer(now));
    }

    /** Notes that the vehicle broadcasts, and returns what it says of this token. */
    TokenStatus send(Moment now) {
        sweptM = Math.min(positionM(now) + now.rangeM(), side.edgeM());
        sweptUs = now.timeUs();
        return new TokenStatus(activeRounds, guard, offer(now));
    }

    private List<Cover> offer(Moment now) {
        return variant == Variant.FULL ? covers.with(ownCover(now), now) : List.of(ownCover(now));
    }

    /** Inbound suppression: what others may count on, given that this vehicle knows the alert and is here. */
    private Cover ownCover(Moment now) {
        double positionM = positionM(now);
        if (!isOutbound(now)) {
            return new Cover(positionM, now.timeUs(), positionM);
        }
        Rounds rounds = now.rounds();
        long mayLeaveUs = now.timeUs() + rounds.leastTimeUs(side.edgeM() - rounds.strideM() - positionM);
        return new Cover(guard ? Double.POSITIVE_INFINITY : positionM, mayLeaveUs, side.edgeM() - now.rangeM());
    }

    boolean guardsShortOfEdge(double alongM) {
        return guard && side.positionM(alongM) < side.edgeM() - TOLERANCE_M;
    }

    private boolean isOutbound(Moment now) {
        return side.isFacedBy(now.forward());
    }

    private double positionM(Moment now) {
        return side.positionM(now.alongM());
    }
}
