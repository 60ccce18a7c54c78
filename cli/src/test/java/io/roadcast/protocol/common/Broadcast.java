package io.roadcast.protocol.common;

import io.roadcast.api.Message;
import io.roadcast.api.Point;

/** A frame, as it left its sender. */
public record Broadcast<M extends Message>(long senderId, long atUs, Point from, M message) {

    public double atS() {
        return atUs / 1e6;
    }
}
