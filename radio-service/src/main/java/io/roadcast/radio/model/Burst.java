package io.roadcast.radio.model;

import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * A frame's time on the air, from {@code startUs} up to but not including {@code endUs}.
 *
 * @param interferenceRangeM beyond this it is left out
 */
record Burst(Signal signal, long startUs, long endUs, double forwardMw, double backwardMw, double interferenceRangeM) {

    boolean isOnAt(long timeUs) {
        return startUs <= timeUs && timeUs < endUs;
    }

    boolean overlaps(Burst other) {
        return startUs < other.endUs && other.startUs < endUs;
    }

    void write(WireWriter out) {
        signal.sent().write(out);
        out.writeLong(startUs);
        out.writeLong(endUs);
    }

    static Burst read(Propagation propagation, WireReader in) {
        return propagation.burst(Transmission.read(in), in.readLong(), in.readLong());
    }
}
