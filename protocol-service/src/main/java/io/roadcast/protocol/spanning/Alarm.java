package io.roadcast.protocol.spanning;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Point;
import io.roadcast.api.Warning;
import java.util.List;

/** An accident's alarm, with a ranked list of relays for each of its sender's two directions. */
record Alarm(HazardReport accident, Status sender, Front forward, Front backward, int payloadBytes) implements Warning {

    /** The sender's position and heading, which are all that is read of its status, and each front's place and count. */
    private static final int HEADER_BYTES = 8 + 2 + 2 * (8 + 1);

    /** An address and a place. */
    private static final int CANDIDATE_BYTES = 4 + 8;

    /** A vehicle that hears the sender, and the place that it would carry the alarm to. */
    record Candidate(long id, Point span) {}

    /**
     * The alarm's progress in one direction.
     *
     * @param covered the farthest place that this copy or an earlier one has carried it to
     * @param relays those who can carry it on, by span; empty if nobody is left to reach
     */
    record Front(Point covered, List<Candidate> relays) {

        static final int UNLISTED = 0;

        /** From 1, or {@link #UNLISTED}. */
        int rankOf(long id) {
            for (int i = 0; i < relays.size(); i++) {
                if (relays.get(i).id() == id) {
                    return i + 1;
                }
            }
            return UNLISTED;
        }

        /** The first rank's span, if there is one. */
        Point promised() {
            return relays.isEmpty() ? covered : relays.get(0).span();
        }
    }

    Front front(Side side) {
        return side == Side.FORWARD ? forward : backward;
    }

    @Override
    public long hazardId() {
        return accident.hazardId();
    }

    @Override
    public int sizeBytes() {
        int candidates = forward.relays().size() + backward.relays().size();
        return payloadBytes + HEADER_BYTES + candidates * CANDIDATE_BYTES;
    }
}
