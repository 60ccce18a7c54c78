package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.Arrays;

/** Counts that add up over zones and steps: the {@link Counter}s, and frame delivery by distance. */
public final class Tally implements Payload {

    public static final int BIN_WIDTH_M = 50;

    static final int TAG = 9;

    private static final int COUNTERS = Counter.values().length;

    private long[] counts = new long[COUNTERS];
    private long[] expected = new long[0];
    private long[] received = new long[0];

    @SuppressWarnings("EnumOrdinal")
    public void add(Counter counter, long amount) {
        counts[counter.ordinal()] += amount;
    }

    public void add(Tally other) {
        counts = sum(counts, other.counts);
        expected = sum(expected, other.expected);
        received = sum(received, other.received);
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
    }

    public static Tally read(WireReader in) {
        Tally tally = new Tally();
        tally.counts = sum(tally.counts, in.readLongs());
        tally.expected = in.readLongs();
        tally.received = in.readLongs();
        return tally;
    }
}
