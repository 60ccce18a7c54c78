package io.roadcast.core.message;

import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.Int2LongAVLTreeMap;
import java.util.List;

/**
 * Counts whole numbers from 0 up. Those below 256 are kept exactly, and larger ones to within 0.8%. Adding histograms
 * in any order gives the same bytes, which a digest needs.
 */
public final class Histogram {

    private static final int PRECISION_BITS = 7;

    /** So many values lay from one number to another, both included. */
    public record Bucket(long from, long to, long count) {}

    private final Int2LongAVLTreeMap counts = new Int2LongAVLTreeMap();
    private long count;
    private long sum;
    private long max;

    public void add(long value, long times) {
        int shift = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(value) - PRECISION_BITS);
        counts.addTo((shift << PRECISION_BITS) + (int) (value >> shift), times);
        count += times;
        sum += value * times;
        max = Math.max(max, value);
    }

    void add(Histogram other) {
        other.counts.int2LongEntrySet().forEach(entry -> counts.addTo(entry.getIntKey(), entry.getLongValue()));
        count += other.count;
        sum += other.sum;
        max = Math.max(max, other.max);
    }

    public long count() {
        return count;
    }

    public double mean() {
        return (double) sum / count;
    }

    public long max() {
        return max;
    }

    /** The least value that at least this percentage of the values do not exceed, rounded up to its bucket's end. */
    public long percentile(int percent) {
        long remaining = (count * percent + 99) / 100;
        for (Bucket bucket : buckets()) {
            remaining -= bucket.count();
            if (remaining <= 0) {
                return Math.min(max, bucket.to());
            }
        }
        return max;
    }

    /** Those that are not empty, in rising order. */
    public List<Bucket> buckets() {
        return counts.int2LongEntrySet().stream()
                .map(entry -> {
                    int shift = Math.max(0, (entry.getIntKey() >> PRECISION_BITS) - 1);
                    long from = (long) (entry.getIntKey() - (shift << PRECISION_BITS)) << shift;
                    return new Bucket(from, from + (1L << shift) - 1, entry.getLongValue());
                })
                .toList();
    }

    public void write(WireWriter out) {
        out.writeLongs(counts.keySet().intStream().asLongStream().toArray());
        out.writeLongs(counts.values().toLongArray());
        out.writeLong(sum);
        out.writeLong(max);
    }

    static Histogram read(WireReader in) {
        Histogram histogram = new Histogram();
        long[] buckets = in.readLongs();
        long[] counts = in.readLongs();
        for (int i = 0; i < buckets.length; i++) {
            histogram.counts.put((int) buckets[i], counts[i]);
            histogram.count += counts[i];
        }
        histogram.sum = in.readLong();
        histogram.max = in.readLong();
        return histogram;
    }
}
