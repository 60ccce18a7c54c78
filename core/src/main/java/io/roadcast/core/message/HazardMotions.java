package io.roadcast.core.message;

import io.roadcast.api.Pose;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * What a zone's hazards do in a step, for the zones whose vehicles they may concern.
 *
 * @param motions those of its speeding and slow vehicles
 * @param specs for each row, the index of its entry among the scenario's hazards
 */
public record HazardMotions(Motions motions, long[] specs, List<Accident> accidents, List<Pass> passes)
        implements Payload {

    static final int TAG = 2;

    /** An accident, which the vehicle {@code source} has. */
    public record Accident(long id, String name, int spec, long source, long atUs, Pose pose) {

        void write(WireWriter out) {
            out.writeLong(id);
            out.writeText(name);
            out.writeInt(spec);
            out.writeLong(source);
            out.writeLong(atUs);
            Places.write(pose, out);
        }

        static Accident read(WireReader in) {
            return new Accident(
                    in.readLong(), in.readText(), in.readInt(), in.readLong(), in.readLong(), Places.readPose(in));
        }
    }

    /** An equipped vehicle passes the place of a regional alert that nobody has reported. */
    public record Pass(int alert, long vehicle, long atUs) {

        void write(WireWriter out) {
            out.writeInt(alert);
            out.writeLong(vehicle);
            out.writeLong(atUs);
        }

        static Pass read(WireReader in) {
            return new Pass(in.readInt(), in.readLong(), in.readLong());
        }
    }

    public boolean isEmpty() {
        return motions.size() == 0 && accidents.isEmpty() && passes.isEmpty();
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        motions.write(out);
        out.writeLongs(specs);
        out.writeList(accidents, Accident::write);
        out.writeList(passes, Pass::write);
    }

    static HazardMotions read(WireReader in) {
        return new HazardMotions(
                Motions.read(in), in.readLongs(), in.readList(Accident::read), in.readList(Pass::read));
    }
}
