package io.roadcast.core.random;

/**
 * Random numbers as a pure function of (seed, purpose, entity, counter). There is no state to share, hand over or
 * restore, and a draw for one purpose never shifts the draws for another.
 */
public final class RandomStream {

    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final long key;

    /** The purpose's text is part of every result that uses it: renaming one changes results. */
    public RandomStream(long seed, String purpose) {
        long mixed = mix(seed);
        for (int i = 0; i < purpose.length(); i++) {
            mixed = combine(mixed, purpose.charAt(i));
        }
        key = mixed;
    }

    /** 64 random bits. */
    public long bits(long entity, long counter) {
        return combine(combine(key, entity), counter);
    }

    /** Uniform in [0, 1). */
    public double uniform(long entity, long counter) {
        return (bits(entity, counter) >>> 11) * 0x1.0p-53;
    }

    /** Uniform among the integers from 0 up to, not including, {@code bound}. */
    public int below(int bound, long entity, long counter) {
        return (int) (uniform(entity, counter) * bound);
    }

    /** Folds a value into a hash. It also makes one entity out of two numbers. */
    public static long combine(long hash, long value) {
        return mix(hash ^ mix(value));
    }

    /** The output function of SplitMix64. */
    private static long mix(long value) {
        long z = value + GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
