package io.roadcast.core.message;

import io.roadcast.core.film.Name;
import io.roadcast.core.film.Picture;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;
import java.util.Optional;

/** What really happened in a zone in one step. Only scoring sees it. */
public record GroundTruth(
        List<Due> dues,
        List<Departure> departures,
        Tally tally,
        List<PositionRow> positions,
        Optional<Picture> picture,
        List<Name> names)
        implements Payload {

    static final int TAG = 5;

    /** An accident's alarm: the name of its entry in {@code hazards}, and when it was raised. */
    public record Alarm(String entry, long atUs) {

        void write(WireWriter out) {
            out.writeText(entry);
            out.writeLong(atUs);
        }

        static Alarm read(WireReader in) {
            return new Alarm(in.readText(), in.readLong());
        }
    }

    /**
     * This vehicle had to know of this hazard by this time.
     *
     * @param xM with {@code yM}, where the vehicle was then, or at an accident's alarm; kept to the centimetre
     * @param alarm present exactly for an accident
     */
    public record Due(
            long hazard,
            String hazardName,
            long vehicle,
            String vehicleName,
            long dueUs,
            double xM,
            double yM,
            Optional<Alarm> alarm) {

        public Due {
            xM = Math.round(xM * 100) / 100.0;
            yM = Math.round(yM * 100) / 100.0;
        }

        public void write(WireWriter out) {
            out.writeLong(hazard);
            out.writeText(hazardName);
            out.writeLong(vehicle);
            out.writeText(vehicleName);
            out.writeLong(dueUs);
            out.writeDouble(xM);
            out.writeDouble(yM);
            out.writeList(alarm.stream().toList(), Alarm::write);
        }

        public static Due read(WireReader in) {
            return new Due(
                    in.readLong(),
                    in.readText(),
                    in.readLong(),
                    in.readText(),
                    in.readLong(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readList(Alarm::read).stream().findAny());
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
        out.writeList(picture.stream().toList(), Picture::write);
        out.writeList(names, Name::write);
    }

    static GroundTruth read(WireReader in) {
        return new GroundTruth(
                in.readList(Due::read),
                in.readList(Departure::read),
                Tally.read(in),
                in.readList(PositionRow::read),
                in.readList(Picture::read).stream().findAny(),
                in.readList(Name::read));
    }
}
