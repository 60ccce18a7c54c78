package io.roadcast.protocol.bipp;

import io.roadcast.protocol.common.regional.AlertMessage;
import io.roadcast.protocol.common.regional.RegionalAlert;
import java.util.List;
import java.util.Optional;

/** The alert and, from a sender in a section, the state of its tokens. */
record BippMessage(RegionalAlert alert, Optional<Status> status) implements AlertMessage {

    record Status(long sender, long sentUs, int stretch, double alongM, TokenStatus left, TokenStatus right) {

        TokenStatus token(Side side) {
            return side.sign() > 0 ? right : left;
        }
    }

    /**
     * One token of the sender.
     *
     * @param activeRounds for how many rounds in a row it has been active; 0 if it is inactive or a guard's
     */
    record TokenStatus(int activeRounds, boolean guard, List<Cover> covers) {

        int sizeBytes() {
            return 2 + covers.size() * Cover.SIZE_BYTES;
        }
    }

    @Override
    public int sizeBytes() {
        return RegionalAlert.SIZE_BYTES
                + status.map(it -> 16 + it.left().sizeBytes() + it.right().sizeBytes())
                        .orElse(0);
    }
}
