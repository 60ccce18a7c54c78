package io.roadcast.core.film;

import io.roadcast.api.HazardKind;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * A zone's vehicles, in order of id, and its hazards, at the end of a step.
 *
 * @param headings in units of {@link #HEADING_DEG}
 * @param marks for each vehicle, the sum of those of this class's bits that apply
 */
public record Picture(long[] ids, long[] xDm, long[] yDm, byte[] headings, byte[] marks, List<Hazard> hazards) {

    public static final int HEADING_DEG = 3;

    public static final int EQUIPPED = 1;
    public static final int HAZARDOUS = 2;
    public static final int FED = 4;
    public static final int ROADSIDE = 8;
    public static final int WARNED = 16;
    public static final int RELAYING = 32;
    public static final int INCIDENT = 64;
    public static final int WRECKED = 128;

    /**
     * An active hazard.
     *
     * @param innerM its incident distance or safety radius
     * @param outerM its reach or operating radius; 0 for one that moves
     * @param pathDm x and y in turn: the road along which one that moves endangers others
     * @param approachMps how fast it and those others close in
     */
    public record Hazard(
            long id,
            String name,
            HazardKind kind,
            long xDm,
            long yDm,
            long innerM,
            long outerM,
            long[] pathDm,
            double approachMps) {

        void write(WireWriter out) {
            out.writeLong(id);
            out.writeText(name);
            out.writeText(kind.name());
            List.of(xDm, yDm, innerM, outerM).forEach(out::writeLong);
            out.writeLongs(pathDm);
            out.writeDouble(approachMps);
        }

        static Hazard read(WireReader in) {
            return new Hazard(
                    in.readLong(),
                    in.readText(),
                    HazardKind.valueOf(in.readText()),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLongs(),
                    in.readDouble());
        }
    }

    public static long toDm(double metres) {
        return Math.round(metres * 10);
    }

    public void write(WireWriter out) {
        out.writeLongs(ids);
        out.writeLongs(xDm);
        out.writeLongs(yDm);
        out.writeBytes(headings);
        out.writeBytes(marks);
        out.writeList(hazards, Hazard::write);
    }

    public static Picture read(WireReader in) {
        return new Picture(
                in.readLongs(),
                in.readLongs(),
                in.readLongs(),
                in.readBytes(),
                in.readBytes(),
                in.readList(Hazard::read));
    }
}
