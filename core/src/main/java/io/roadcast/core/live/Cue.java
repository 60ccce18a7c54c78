package io.roadcast.core.live;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/**
 * Leave for vehicles to go through some steps, with all the input for those. What a cue says of a step is final, so cues
 * may overlap and be repeated.
 *
 * @param untilStep the first step that it does not cover
 */
public record Cue(long fromStep, long untilStep, List<Hazard> hazards, List<Fix> fixes) {

    /** An injected hazard, as in a scenario. */
    public record Hazard(int number, String yaml) {

        void write(WireWriter out) {
            out.writeInt(number);
            out.writeText(yaml);
        }

        static Hazard read(WireReader in) {
            return new Hazard(in.readInt(), in.readText());
        }
    }

    public void write(WireWriter out) {
        out.writeLong(fromStep);
        out.writeLong(untilStep);
        out.writeList(hazards, Hazard::write);
        out.writeList(fixes, Fix::write);
    }

    public static Cue read(WireReader in) {
        return new Cue(in.readLong(), in.readLong(), in.readList(Hazard::read), in.readList(Fix::read));
    }
}
