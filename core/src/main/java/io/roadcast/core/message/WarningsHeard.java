package io.roadcast.core.message;

import io.roadcast.core.film.Flash;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/** Every warning that reached a zone's vehicles in one step, in order of time, and what the zone sent. */
public record WarningsHeard(List<Heard> warnings, Tally tally, List<Flash> flashes) implements Payload {

    static final int TAG = 8;

    /** One frame, and those it warned, {@code delayUs} after the hazard was sensed. */
    public record Heard(long hazard, long atUs, long delayUs, long sender, int hops, long[] vehicles) {

        public void write(WireWriter out) {
            out.writeLong(hazard);
            out.writeLong(atUs);
            out.writeLong(delayUs);
            out.writeLong(sender);
            out.writeInt(hops);
            out.writeLongs(vehicles);
        }

        public static Heard read(WireReader in) {
            return new Heard(in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readInt(), in.readLongs());
        }
    }

    /** One to fill in. */
    public static WarningsHeard empty() {
        return new WarningsHeard(new ArrayList<>(), new Tally(), new ArrayList<>());
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        out.writeList(warnings, Heard::write);
        tally.write(out);
        out.writeList(flashes, Flash::write);
    }

    public static WarningsHeard read(WireReader in) {
        return new WarningsHeard(in.readList(Heard::read), Tally.read(in), in.readList(Flash::read));
    }
}
