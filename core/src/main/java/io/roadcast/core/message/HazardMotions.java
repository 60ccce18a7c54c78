package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;

/**
 * How a zone's hazardous vehicles move in a step, for the zones whose vehicles they may come near.
 *
 * @param specs for each row, the index of its entry among the scenario's hazards
 */
public record HazardMotions(Motions motions, long[] specs) implements Payload {

    static final int TAG = 2;

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        motions.write(out);
        out.writeLongs(specs);
    }

    static HazardMotions read(WireReader in) {
        return new HazardMotions(Motions.read(in), in.readLongs());
    }
}
