package io.roadcast.protocol.wam;

import io.roadcast.api.Point;
import io.roadcast.api.Warning;

/**
 * A WAM, with the fields of the paper's Table 1. The class itself is the message type.
 *
 * @param host the issuer, also in a retransmission
 * @param sentUs when it was issued
 * @param counter how many more times it may be passed on
 * @param hazardId the hazard description
 * @param defaultAcceptance if false, it is only for those who have the issuer in their local network
 * @param lastSender the other data: where this copy was sent from, which deferral by distance needs
 */
record WarningMessage(
        long host,
        long sentUs,
        Point hazardPosition,
        int counter,
        long hazardId,
        Criticality criticality,
        boolean defaultAcceptance,
        Point lastSender,
        int sizeBytes)
        implements Warning {

    /** The hazard tells apart two accidents that one host sees in the same microsecond. */
    record Identity(long host, long sentUs, long hazardId) {}

    Identity identity() {
        return new Identity(host, sentUs, hazardId);
    }

    WarningMessage sentFrom(Point place, int newCounter) {
        return new WarningMessage(
                host, sentUs, hazardPosition, newCounter, hazardId, criticality, defaultAcceptance, place, sizeBytes);
    }
}
