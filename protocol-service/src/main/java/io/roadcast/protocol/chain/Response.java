package io.roadcast.protocol.chain;

import io.roadcast.api.Message;
import io.roadcast.api.Pose;
import io.roadcast.protocol.common.EmergencyMessage;

/** The short answer of a vehicle that could be a node's next. It is a frame, but warns nobody. */
record Response(long responderId, Pose responder, long broadcasterId, long hazardId) implements Message {

    @Override
    public int sizeBytes() {
        return EmergencyMessage.STATUS_BYTES + 8;
    }
}
