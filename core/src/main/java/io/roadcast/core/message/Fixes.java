package io.roadcast.core.message;

import io.roadcast.core.live.Fix;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;

/** The positions that take effect in one step, in all zones: one at most for each vehicle. */
public record Fixes(List<Fix> all) implements Payload {

    static final int TAG = 11;

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        out.writeList(all, Fix::write);
    }

    static Fixes read(WireReader in) {
        return new Fixes(in.readList(Fix::read));
    }
}
