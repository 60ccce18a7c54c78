package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts that add up over zones and steps: the {@link Counter}s, frame delivery by distance, and histograms. */
public final class Tally implements Payload {

    public static final int BIN_WIDTH_M = 50;

    static final int TAG = 9;

    private static final int COUNTERS = Counter.values().length;

    private long[] counts = new long[COUNTERS];
    private long[] expected = new long[0];
    private long[] received = new long[0];
    private final SortedMap<String, Histogram> distributions = new TreeMap<>();

    @SuppressWarnings("EnumOrdinal")
    public void add(Counter counter, long amount) {
        counts[counter.ordinal()] += amount;
    }

    public void add(Tally other) {
        counts = sum(counts, other.counts);
        expected = sum(expected, other.expected);
        received = sum(received, other.received);
        other.distributions.forEach((name, values) -> histogram(name).add(values));
    }

    /** Adds a value to a distribution, so many times. */
    public void observe(String name, long value, long times) {
        if (times > 0) {
            histogram(name).add(value, times);
        }
    }

    /** Those with at least one value, by name. */
    public SortedMap<String, Histogram> distributions() {
        return Collections.unmodifiableSortedMap(distributions);
    }

    private Histogram histogram(String name) {
        return distributions.computeIfAbsent(name, key -> new Histogram());
    }

    public void writeDistributions(WireWriter out) {
        out.writeList(distributions.entrySet(), (entry, writer) -> {
            writer.writeText(entry.getKey());
            entry.getValue().write(writer);
        });
    }

    /** Counts one equipped vehicle that was in a distance bin when a frame was sent. */
    public void addListener(int bin, boolean heard) {
        if (bin >= expected.length) {
            expected = Arrays.copyOf(expected, bin + 1);
            received = Arrays.copyOf(received, bin + 1);
        }
        expected[bin]++;
        received[bin] += heard ? 1 : 0;
    }

    @SuppressWarnings("EnumOrdinal")
    public long get(Counter counter) {
        return counts[counter.ordinal()];
    }

    public long expectedIn(int bin) {
        return bin < expected.length ? expected[bin] : 0;
    }

    public long receivedIn(int bin) {
        return bin < received.length ? received[bin] : 0;
    }

    private static long[] sum(long[] into, long[] more) {
        long[] sum = into.length < more.length ? Arrays.copyOf(into, more.length) : into;
        for (int i = 0; i < more.length; i++) {
            sum[i] += more[i];
        }
        return sum;
    }

    @Override
    public int tag() {
        return TAG;
    }

    @Override
    public void write(WireWriter out) {
        out.writeLongs(counts);
        out.writeLongs(expected);
        out.writeLongs(received);
        writeDistributions(out);
    }

    public static Tally read(WireReader in) {
        Tally tally = new Tally();
        tally.counts = sum(tally.counts, in.readLongs());
        tally.expected = in.readLongs();
        tally.received = in.readLongs();
        in.readList(reader -> Map.entry(reader.readText(), Histogram.read(reader)))
                .forEach(entry -> tally.distributions.put(entry.getKey(), entry.getValue()));
        return tally;
    }
}
