package io.roadcast.metrics.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.Tally;
import io.roadcast.core.wire.WireWriter;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A finished run: the sum of its zones' reports.
 *
 * @param accidentEntries the names of the scenario's hazards of that kind
 * @param outcomes kept in order of due time, then hazard, then vehicle
 */
public record RunResult(
        long durationUs, int deliveryBins, List<String> accidentEntries, Tally tally, List<Outcome> outcomes) {

    private static final Comparator<Outcome> ORDER = Comparator.<Outcome>comparingLong(
                    o -> o.due().dueUs())
            .thenComparingLong(o -> o.due().hazard())
            .thenComparingLong(o -> o.due().vehicle());

    public RunResult {
        outcomes = outcomes.stream().sorted(ORDER).toList();
    }

    public long count(Counter counter) {
        return tally.get(counter);
    }

    public OptionalDouble incidentProbability() {
        return ratio(count(Counter.INCIDENTS), count(Counter.INCIDENTS) + count(Counter.NOTIFIED));
    }

    /** Warnings received, averaged over the (vehicle, hazard) pairs with at least one. */
    public OptionalDouble warningsPerHazard() {
        return ratio(count(Counter.WARNINGS_RECEIVED), count(Counter.WARNED_PAIRS));
    }

    /** A SHA-256 of all outcomes, counters and final vehicle states. */
    public String digest() {
        MessageDigest sha = DigestUtils.getSha256Digest();
        sha.update(WireWriter.bytesOf(this::writeCounts));
        outcomes.forEach(outcome -> sha.update(WireWriter.bytesOf(outcome::write)));
        return HexFormat.of().formatHex(sha.digest());
    }

    /** Counters go by name and only if used, so that a new counter leaves the digests of other runs alone. */
    private void writeCounts(WireWriter out) {
        out.writeLong(durationUs);
        for (Counter counter : Counter.values()) {
            if (count(counter) != 0) {
                out.writeText(counter.name());
                out.writeLong(count(counter));
            }
        }
        for (int bin = 0; bin < deliveryBins; bin++) {
            out.writeLong(tally.expectedIn(bin));
            out.writeLong(tally.receivedIn(bin));
        }
        tally.writeDistributions(out);
    }

    private static OptionalDouble ratio(long part, long whole) {
        return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) part / whole);
    }
}
