package io.roadcast.radio.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * OFDM on a 10 MHz channel at one data rate: how likely the bits of a frame are to survive. Bit errors
 * follow the NIST model (Pei and Henderson, 2010): the modulation's raw error rate, put through the union bound of the
 * convolutional code.
 */
final class Modulation {

    private static final int TABLE_STEPS = 4096;

    /** Fewer errors than this cannot be told from none in any run. */
    private static final double NEGLIGIBLE_BIT_ERRORS = 1e-13;

    /** The error weights of a code, for the distances from its least on, {@code stride} apart. */
    private record Code(double scale, int leastDistance, int stride, double... weights) {}

    private static final Code HALF =
            new Code(1 / 2.0, 10, 2, 36, 211, 1404, 11_633, 77_433, 502_690, 3_322_763, 21_292_910, 134_365_911);
    private static final Code TWO_THIRDS =
            new Code(1 / 4.0, 6, 1, 3, 70, 285, 1276, 6160, 27_128, 117_019, 498_860, 2_103_891, 8_784_123);
    private static final Code THREE_QUARTERS = new Code(
            1 / 6.0, 5, 1, 42, 201, 1492, 10_469, 62_935, 379_644, 2_253_373, 13_073_811, 75_152_755, 428_005_675);

    /** Its raw bit error rate is {@code share × erfc(√(SINR / spread)) / 2}. */
    private record Scheme(double bitsPerS, double share, double spread, Code code) {}

    private static final List<Scheme> SCHEMES = List.of(
            new Scheme(3e6, 1, 1, HALF),
            new Scheme(4.5e6, 1, 1, THREE_QUARTERS),
            new Scheme(6e6, 1, 2, HALF),
            new Scheme(9e6, 1, 2, THREE_QUARTERS),
            new Scheme(12e6, 3 / 4.0, 10, HALF),
            new Scheme(18e6, 3 / 4.0, 10, THREE_QUARTERS),
            new Scheme(24e6, 7 / 12.0, 42, TWO_THIRDS),
            new Scheme(27e6, 7 / 12.0, 42, THREE_QUARTERS));

    /** At this SINR or more no bit is lost. */
    final double cleanSinr;

    private final double bitsPerUs;
    private final double[] logSurvivalPerBit = new double[TABLE_STEPS + 1];

    /** A rate between the standard's has the errors of the next one up. */
    Modulation(double bitsPerS) {
        bitsPerUs = bitsPerS / 1e6;
        Scheme scheme = SCHEMES.stream()
                .filter(candidate -> candidate.bitsPerS() >= bitsPerS)
                .findFirst()
                .orElseThrow();
        double clean = scheme.spread();
        while (bitErrorRate(scheme, clean) > NEGLIGIBLE_BIT_ERRORS) {
            clean += scheme.spread() / 4;
        }
        cleanSinr = clean;
        Arrays.setAll(
                logSurvivalPerBit,
                step -> StrictMath.log1p(-bitErrorRate(scheme, cleanSinr * (step + 0.5) / TABLE_STEPS)));
    }

    /** The logarithm of the chance that every bit sent in this time, at this SINR, comes through. */
    double logSurvival(double sinr, long durationUs) {
        return sinr >= cleanSinr
                ? 0
                : logSurvivalPerBit[(int) (sinr / cleanSinr * TABLE_STEPS)] * bitsPerUs * durationUs;
    }

    private static double bitErrorRate(Scheme scheme, double sinr) {
        // Single precision hides the library's platform.
        double raw = scheme.share() * (float) Erfc.value(Math.sqrt(sinr / scheme.spread())) / 2;
        double bhattacharyya = Math.sqrt(4 * raw * (1 - raw));
        Code code = scheme.code();
        double sum = 0;
        for (int i = 0; i < code.weights().length; i++) {
            sum += code.weights()[i] * StrictMath.pow(bhattacharyya, code.leastDistance() + i * code.stride());
        }
        return Math.min(1, code.scale() * sum);
    }
}
