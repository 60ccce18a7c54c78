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
public record HazardMotions(Motions motions, long[] specs, List<Accident> accidents) implements Payload {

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

    public boolean isEmpty() {
        return motions.size() == 0 && accidents.isEmpty();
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
    }

    static HazardMotions read(WireReader in) {
        return new HazardMotions(Motions.read(in), in.readLongs(), in.readList(Accident::read));
    }
}
