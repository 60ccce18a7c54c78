package io.roadcast.core.message;

import io.roadcast.core.film.Shot;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.List;
import java.util.Optional;

/**
 * A zone's share of the results for one step.
 *
 * @param outcomes those of the vehicles that left the run in this step, which no later warning can change
 */
public record ZoneReport(Tally tally, List<Outcome> outcomes, List<PositionRow> positions, Optional<Shot> shot)
        implements Payload {

    static final int TAG = 10;

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        tally.write(out);
        out.writeList(outcomes, Outcome::write);
        out.writeList(positions, PositionRow::write);
        out.writeList(shot.stream().toList(), Shot::write);
    }

    static ZoneReport read(WireReader in) {
        return new ZoneReport(
                Tally.read(in),
                in.readList(Outcome::read),
                in.readList(PositionRow::read),
                in.readList(Shot::read).stream().findAny());
    }
}
