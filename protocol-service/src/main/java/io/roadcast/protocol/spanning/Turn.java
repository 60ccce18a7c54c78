package io.roadcast.protocol.spanning;

import io.roadcast.api.Point;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.spanning.Alarm.Front;

/** Whether and when a vehicle has to carry one alarm on in one of its two directions. */
final class Turn {

    /**
     * What a forwarder knows of the alarm's way in one direction.
     *
     * @param stalled whether those who should have carried it past {@code covered} seem to have lost it
     */
    record Progress(Point covered, boolean stalled) {}

    /** Keeps rounding from telling apart two spans that end at the same vehicle. */
    static final double SAME_PLACE_M = 1e-3;

    /** Those who speak out of turn spread over so many airtimes, lest they collide. */
    private static final int OUT_OF_TURN_AIRTIMES = 16;

    private final Rules rules;
    private final Status me;
    private final Side side;
    private final double spanM;

    /** Like {@code spanM}, these are measured from the vehicle, towards its side. */
    private double coveredM = Double.NEGATIVE_INFINITY;

    private double promisedM = Double.NEGATIVE_INFINITY;
    private double firstSenderM;
    private Point covered;

    /** Whether the first copy listed the vehicle, and no other has shown the alarm moving on. */
    private boolean standsBy;

    /** Whether the paper's rule has ended the wait for good. */
    private boolean discarded;

    private long dueUs = Long.MAX_VALUE;
    private int rank = Front.UNLISTED;

    Turn(Rules rules, Status me, Side side) {
        this.rules = rules;
        this.me = me;
        this.side = side;
        covered = me.position();
        spanM = me.towardsM(side, me.span(side));
    }

    /** Any copy counts, since a later one may show more of the road covered, or give this vehicle a better rank. */
    void hear(Vehicle vehicle, Alarm copy) {
        Side sendersSide = copy.sender().sideLike(me, side);
        Front front = copy.front(sendersSide);
        double copyCoversM = me.towardsM(side, front.covered());
        double senderM = me.towardsM(side, copy.sender().position());
        if (coveredM == Double.NEGATIVE_INFINITY) {
            firstSenderM = senderM;
            standsBy = front.rankOf(me.id()) != Front.UNLISTED;
        } else {
            standsBy &= senderM <= firstSenderM && copyCoversM <= coveredM + SAME_PLACE_M;
            // The paper's alarm has one direction, so a copy from the accident's other side is not a second one.
            double accidentM = me.towardsM(side, copy.accident().pose().position());
            discarded |= rules.anyCopyCancels() && senderM > accidentM;
        }
        if (copyCoversM > coveredM) {
            coveredM = copyCoversM;
            covered = front.covered();
        }
        double copyPromisesM = Math.max(copyCoversM, me.towardsM(side, front.promised()));
        promisedM = Math.max(promisedM, copyPromisesM);
        // A good rank in a list of worse relays is no reason to hurry.
        if (isNeeded() && copyPromisesM >= promisedM - SAME_PLACE_M) {
            long timeUs = vehicle.nowUs() + waitUs(vehicle, copy, sendersSide);
            if (timeUs < dueUs) {
                dueUs = timeUs;
                rank = front.rankOf(me.id());
            }
        }
    }

    private long waitUs(Vehicle vehicle, Alarm copy, Side sendersSide) {
        Front front = copy.front(sendersSide);
        int listedRank = front.rankOf(me.id());
        boolean listed = listedRank != Front.UNLISTED;
        long airtimeUs = vehicle.airtimeUs(copy.sizeBytes());
        long slotUs = airtimeUs + vehicle.radioLatencyUs() + rules.guardUs();
        double slots = listed ? listedRank - 1 : Math.max(1, front.relays().size()) + vehicle.random();
        // Otherwise the first ranks of the two lists would start in the same microsecond.
        boolean yields =
                sendersSide == Side.BACKWARD && !copy.forward().relays().isEmpty();
        long inTurnUs = (long) (slots * slotUs) + (yields ? airtimeUs : 0);
        if (listedRank != 1 && (!listed || rules.probes()) && mayReachPast(promisedM)) {
            return Math.min(inTurnUs, (long) (airtimeUs * (1 + OUT_OF_TURN_AIRTIMES * vehicle.random())));
        }
        return inTurnUs;
    }

    /** A learnt range ends at a vehicle. Of those who span to the same one, any may really reach the farthest. */
    private boolean mayReachPast(double distanceM) {
        return spanM > distanceM + (rules.probes() ? -SAME_PLACE_M : SAME_PLACE_M);
    }

    /** Whether the copies heard so far leave road that this vehicle may cover, or doubt that the alarm goes on. */
    boolean isNeeded() {
        return !discarded && (standsBy || mayReachPast(coveredM));
    }

    Progress progress() {
        return new Progress(covered, standsBy && !mayReachPast(coveredM));
    }

    long dueUs() {
        return dueUs;
    }

    int rank() {
        return rank;
    }
}
