package io.roadcast.core.film;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;

/** What has happened to vehicles over some steps. Its lists are there to be added to. */
public record Story(List<FirstWarning> warnings, List<Verdict> verdicts) {

    /** A frame, and those for whom it was the first of its hazard. */
    public record FirstWarning(long hazard, long atUs, long sender, int hops, long[] vehicles) {

        void write(WireWriter out) {
            List.of(hazard, atUs, sender).forEach(out::writeLong);
            out.writeInt(hops);
            out.writeLongs(vehicles);
        }

        static FirstWarning read(WireReader in) {
            return new FirstWarning(in.readLong(), in.readLong(), in.readLong(), in.readInt(), in.readLongs());
        }
    }

    /** A vehicle has had to know of a hazard. */
    public record Verdict(long vehicle, long hazard, long atUs, long xDm, long yDm, boolean notified) {

        void write(WireWriter out) {
            List.of(vehicle, hazard, atUs, xDm, yDm).forEach(out::writeLong);
            out.writeBoolean(notified);
        }

        static Verdict read(WireReader in) {
            return new Verdict(
                    in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readBoolean());
        }
    }

    public static Story empty() {
        return new Story(new ArrayList<>(), new ArrayList<>());
    }

    public void write(WireWriter out) {
        out.writeList(warnings, FirstWarning::write);
        out.writeList(verdicts, Verdict::write);
    }

    public static Story read(WireReader in) {
        return new Story(in.readList(FirstWarning::read), in.readList(Verdict::read));
    }
}
