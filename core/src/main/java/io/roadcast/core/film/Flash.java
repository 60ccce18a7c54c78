package io.roadcast.core.film;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/** A frame as it is handed to its sender's radio. */
public record Flash(long sender, long atUs, long xDm, long yDm, boolean warning) {

    /** A zone shows this many other frames in a step. Beacons would outweigh all else. */
    public static final int MAX_OTHERS_IN_STEP = 40;

    public void write(WireWriter out) {
        out.writeLong(sender);
        out.writeLong(atUs);
        out.writeLong(xDm);
        out.writeLong(yDm);
        out.writeBoolean(warning);
    }

    public static Flash read(WireReader in) {
        return new Flash(in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readBoolean());
    }
}
