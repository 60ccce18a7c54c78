package io.roadcast.metrics.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One vehicle's record with each hazard. It follows the vehicle from zone to zone. */
final class Ledger {

    final long vehicle;
    private final List<Entry> entries = new ArrayList<>(1);

    private static final class Entry {
        final long hazard;
        long firstWarnedUs = Outcome.NEVER;
        int hops;
        long warnings;
        boolean warnedWhileMeasured;

        @Nullable
        Due due;

        Entry(long hazard) {
            this.hazard = hazard;
        }

        Outcome outcome(Due known) {
            return new Outcome(known, firstWarnedUs, hops, warnings);
        }

        void write(WireWriter out) {
            out.writeLong(hazard);
            out.writeLong(firstWarnedUs);
            out.writeInt(hops);
            out.writeLong(warnings);
            out.writeBoolean(warnedWhileMeasured);
            out.writeBoolean(due != null);
            if (due != null) {
                due.write(out);
            }
        }

        static Entry read(WireReader in) {
            Entry entry = new Entry(in.readLong());
            entry.firstWarnedUs = in.readLong();
            entry.hops = in.readInt();
            entry.warnings = in.readLong();
            entry.warnedWhileMeasured = in.readBoolean();
            entry.due = in.readBoolean() ? Due.read(in) : null;
            return entry;
        }
    }

    Ledger(long vehicle) {
        this.vehicle = vehicle;
    }

    /** Of warnings that come in the same microsecond, the one with the fewest hops counts as the first. */
    void warned(long hazard, long atUs, int hops, boolean measured, Tally tally) {
        Entry entry = entryFor(hazard);
        if (atUs < entry.firstWarnedUs || (atUs == entry.firstWarnedUs && hops < entry.hops)) {
            entry.firstWarnedUs = atUs;
            entry.hops = hops;
        }
        entry.warnings++;
        if (measured) {
            tally.add(Counter.WARNINGS_RECEIVED, 1);
            tally.add(Counter.WARNED_PAIRS, entry.warnedWhileMeasured ? 0 : 1);
            entry.warnedWhileMeasured = true;
        }
    }

    /** Scores a due time. Every warning before it must have been entered. */
    void hadToKnow(Due due, Tally tally) {
        Entry entry = entryFor(due.hazard());
        entry.due = due;
        tally.add(entry.outcome(due).notified() ? Counter.NOTIFIED : Counter.INCIDENTS, 1);
    }

    void close(Consumer<Outcome> outcomes) {
        for (Entry entry : entries) {
            if (entry.due != null) {
                outcomes.accept(entry.outcome(entry.due));
            }
        }
    }

    /** Searches from the newest, as the hazards that are around now are the ones met last. */
    private Entry entryFor(long hazard) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).hazard == hazard) {
                return entries.get(i);
            }
        }
        Entry entry = new Entry(hazard);
        entries.add(entry);
        return entry;
    }

    void write(WireWriter out) {
        out.writeLong(vehicle);
        out.writeList(entries, Entry::write);
    }

    static Ledger read(WireReader in) {
        Ledger ledger = new Ledger(in.readLong());
        ledger.entries.addAll(in.readList(Entry::read));
        return ledger;
    }
}
