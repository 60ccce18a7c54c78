package io.roadcast.metrics.model;

import io.roadcast.core.film.Picture;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One vehicle's record with each hazard. It follows the vehicle from zone to zone. */
final class Ledger {

    // For how long the map view shows that a vehicle was warned of one that moves, has relayed, or had an incident.
    private static final long WARNED_FOR_US = 10_000_000;
    private static final long RELAYING_FOR_US = 3_000_000;
    private static final long INCIDENT_FOR_US = 10_000_000;

    final long vehicle;
    private final Long2ObjectLinkedOpenHashMap<Entry> entries = new Long2ObjectLinkedOpenHashMap<>(2);

    /** Those whose due time is known, and has yet to come. */
    private final List<Entry> unsettled = new ArrayList<>(0);

    private long warnedUntilUs;
    private long relayingUntilUs;
    private long incidentUntilUs;

    private static final class Entry {
        final long hazard;
        long firstWarnedUs = Outcome.NEVER;
        long firstReachableUs = Outcome.NEVER;
        int hops;
        long warnings;
        boolean warnedWhileMeasured;

        @Nullable
        Due due;

        Entry(long hazard) {
            this.hazard = hazard;
        }

        Outcome outcome(boolean withReachability) {
            Due known = Objects.requireNonNull(due);
            // A protocol may catch a contact between two steps that the graph does not have.
            boolean preventable = Math.min(firstReachableUs, firstWarnedUs) < known.dueUs();
            return new Outcome(
                    known,
                    firstWarnedUs,
                    hops,
                    warnings,
                    withReachability ? Optional.of(preventable) : Optional.empty());
        }

        void write(WireWriter out) {
            out.writeLong(hazard);
            out.writeLong(firstWarnedUs);
            out.writeLong(firstReachableUs);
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
            entry.firstReachableUs = in.readLong();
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

    /** Enters a warning, which is no earlier than those before it. Returns whether it is the first of its hazard. */
    boolean warned(long hazard, long atUs, int hops, boolean measured, Tally tally) {
        Entry entry = entryFor(hazard);
        warnedUntilUs = Math.max(warnedUntilUs, hazard < 0 ? Long.MAX_VALUE : atUs + WARNED_FOR_US);
        if (entry.warnings++ == 0) {
            entry.firstWarnedUs = atUs;
            entry.hops = hops;
        }
        if (measured) {
            tally.add(Counter.WARNINGS_RECEIVED, 1);
            tally.add(Counter.WARNED_PAIRS, entry.warnedWhileMeasured ? 0 : 1);
            entry.warnedWhileMeasured = true;
        }
        return entry.warnings == 1;
    }

    void relayed(long atUs) {
        relayingUntilUs = atUs + RELAYING_FOR_US;
    }

    /** Its marks in a {@link Picture}. */
    int marksAt(long nowUs) {
        return (nowUs < warnedUntilUs ? Picture.WARNED : 0)
                | (nowUs < relayingUntilUs ? Picture.RELAYING : 0)
                | (nowUs < incidentUntilUs ? Picture.INCIDENT : 0);
    }

    /** The reachability graph has got to the vehicle. */
    void reachable(long hazard, long atUs) {
        Entry entry = entryFor(hazard);
        entry.firstReachableUs = Math.min(entry.firstReachableUs, atUs);
    }

    void hadToKnow(Due due) {
        Entry entry = entryFor(due.hazard());
        entry.due = due;
        unsettled.add(entry);
    }

    boolean isSettled() {
        return unsettled.isEmpty();
    }

    /** Scores what was due by a time. Every warning before it must have been entered. */
    void settle(long untilUs, Tally tally, Consumer<Outcome> settled) {
        unsettled.removeIf(entry -> {
            Outcome outcome = entry.outcome(false);
            boolean due = outcome.due().dueUs() <= untilUs;
            if (due) {
                tally.add(outcome.notified() ? Counter.NOTIFIED : Counter.INCIDENTS, 1);
                incidentUntilUs =
                        outcome.notified() ? incidentUntilUs : outcome.due().dueUs() + INCIDENT_FOR_US;
                settled.accept(outcome);
            }
            return due;
        });
    }

    /** The vehicle has left the run, and no warning can reach it any more. Settle it first. */
    void close(boolean withReachability, Tally tally, Consumer<Outcome> outcomes) {
        for (Entry entry : entries.values()) {
            if (entry.due != null) {
                Outcome outcome = entry.outcome(withReachability);
                outcome.preventable()
                        .ifPresent(
                                preventable -> tally.add(preventable ? Counter.PREVENTABLE : Counter.UNPREVENTABLE, 1));
                outcomes.accept(outcome);
            }
        }
    }

    private Entry entryFor(long hazard) {
        return entries.computeIfAbsent(hazard, (long id) -> new Entry(id));
    }

    void write(WireWriter out) {
        out.writeLong(vehicle);
        out.writeList(entries.values(), Entry::write);
        out.writeList(unsettled, (entry, writer) -> writer.writeLong(entry.hazard));
        out.writeLong(warnedUntilUs);
        out.writeLong(relayingUntilUs);
        out.writeLong(incidentUntilUs);
    }

    static Ledger read(WireReader in) {
        Ledger ledger = new Ledger(in.readLong());
        in.readList(Entry::read).forEach(entry -> ledger.entries.put(entry.hazard, entry));
        ledger.unsettled.addAll(in.readList(reader -> ledger.entryFor(reader.readLong())));
        ledger.warnedUntilUs = in.readLong();
        ledger.relayingUntilUs = in.readLong();
        ledger.incidentUntilUs = in.readLong();
        return ledger;
    }
}
