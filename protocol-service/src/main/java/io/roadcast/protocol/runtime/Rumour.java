package io.roadcast.protocol.runtime;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * A hazard, as a vehicle would know of it if every vehicle passed on all it knew.
 *
 * @param regional if so, only vehicles within its operating radius pass it on
 * @param untilUs after this it can no longer help anybody, and is forgotten
 * @param heard whether it has come over the air; only that warns a driver
 */
record Rumour(long hazard, boolean regional, long untilUs, boolean heard) {

    void write(WireWriter out) {
        out.writeLong(hazard);
        out.writeBoolean(regional);
        out.writeLong(untilUs);
        out.writeBoolean(heard);
    }

    static Rumour read(WireReader in) {
        return new Rumour(in.readLong(), in.readBoolean(), in.readLong(), in.readBoolean());
    }
}
