package io.roadcast.protocol.chain;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Warning;
import io.roadcast.protocol.common.EmergencyMessage;

/**
 * The emergency message, with the six fields of section 3.2.
 *
 * @param sequenceNumber the sender's place in the chain
 * @param connectionBit whether the sender hears its previous node
 * @param broadcastTimestampUs set by the first node, and passed on unchanged
 */
record ChainMessage(
        BroadcasterStatus broadcaster,
        int sequenceNumber,
        NextNode nextNode,
        boolean connectionBit,
        long broadcastTimestampUs,
        HazardReport hazardReport)
        implements Warning {

    static final int FIRST = 1;

    /** The number with which a first node acknowledges that its next node takes over. */
    static final int YIELDING = 0;

    /** @param wantsFirst the extra bit of section 3.4.1 */
    record BroadcasterStatus(long id, Pose pose, boolean wantsFirst) {}

    sealed interface NextNode {}

    /** This vehicle is to be the next node. */
    record Chosen(long id) implements NextNode {}

    /** The sender looks for a vehicle near point C. */
    record Wanted(Point c) implements NextNode {}

    /** The sender is the last node. */
    record Empty() implements NextNode {}

    boolean names(long vehicleId) {
        return nextNode instanceof Chosen chosen && chosen.id() == vehicleId;
    }

    @Override
    public long hazardId() {
        return hazardReport.hazardId();
    }

    /** A byte each for the number and the bits, 9 for the next node and 8 for the timestamp. */
    @Override
    public int sizeBytes() {
        return EmergencyMessage.STATUS_BYTES + 19 + EmergencyMessage.REPORT_BYTES;
    }
}
