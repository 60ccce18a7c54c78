package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** What really happened in a zone in one step. Only scoring sees it. */
public record GroundTruth(List<Due> dues, List<Departure> departures, Tally tally, List<PositionRow> positions)
        implements Payload {

    static final int TAG = 5;

    /** This vehicle had to know of this hazard by this time. */
    public record Due(long hazard, String hazardName, long vehicle, String vehicleName, long dueUs) {

        public void write(WireWriter out) {
            out.writeLong(hazard);
            out.writeText(hazardName);
            out.writeLong(vehicle);
            out.writeText(vehicleName);
            out.writeLong(dueUs);
        }

        public static Due read(WireReader in) {
            return new Due(in.readLong(), in.readText(), in.readLong(), in.readText(), in.readLong());
        }
    }

    /** A vehicle leaves the zone at the end of the step, for another zone or {@linkplain Leg#GONE for good}. */
    public record Departure(long vehicle, int nextZone) {

        void write(WireWriter out) {
            out.writeLong(vehicle);
            out.writeInt(nextZone);
        }

        static Departure read(WireReader in) {
            return new Departure(in.readLong(), in.readInt());
        }
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        out.writeList(dues, Due::write);
        out.writeList(departures, Departure::write);
        tally.write(out);
        out.writeList(positions, PositionRow::write);
    }

    static GroundTruth read(WireReader in) {
        return new GroundTruth(
                in.readList(Due::read), in.readList(Departure::read), Tally.read(in), in.readList(PositionRow::read));
    }
}
