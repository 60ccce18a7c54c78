package io.roadcast.core.message;

import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.Optional;

/**
 * How it went for a vehicle that had to know of a hazard.
 *
 * @param warnedUs when its first warning came, or {@link #NEVER}
 * @param hops how many broadcasts that warning took; 0 if there was none
 * @param warningsReceived all its warnings of this hazard, early or late
 * @param preventable whether any protocol could have warned it in time; empty if that was not worked out
 */
public record Outcome(Due due, long warnedUs, int hops, long warningsReceived, Optional<Boolean> preventable) {

    public static final long NEVER = Long.MAX_VALUE;

    /** The one rule of scoring: warned strictly before it was due. */
    public boolean notified() {
        return warnedUs < due.dueUs();
    }

    public boolean everWarned() {
        return warnedUs != NEVER;
    }

    public void write(WireWriter out) {
        due.write(out);
        out.writeLong(warnedUs);
        out.writeInt(hops);
        out.writeLong(warningsReceived);
        out.writeList(preventable.stream().toList(), (value, writer) -> writer.writeBoolean(value));
    }

    static Outcome read(WireReader in) {
        return new Outcome(
                Due.read(in),
                in.readLong(),
                in.readInt(),
                in.readLong(),
                in.readList(WireReader::readBoolean).stream().findAny());
    }
}
