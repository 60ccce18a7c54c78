package io.roadcast.core.input.trace;

import java.util.stream.DoubleStream;

/** Gives the bits that {@link Double#parseDouble} gives, which alone would take a third of the time to read a trace. */
final class Decimals {

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private static final long MAX_EXACT_DIGITS = 1L << 53;
    private static final long MAX_DIGITS_BEFORE_LAST = 100_000_000_000_000_000L;

    /** Far more than the relative error of a correction, which is rounded twice. */
    private static final double MARGIN = 1e-9;

    private Decimals() {}

    /** Takes a well-formed number. */
    static double parse(String number) {
        boolean negative = number.charAt(0) == '-';
        long digits = 0;
        int decimals = 0;
        for (int at = negative ? 1 : 0; at < number.length(); at++) {
            char c = number.charAt(at);
            if (c == '.') {
                decimals = number.length() - at - 1;
            } else if (c >= '0' && c <= '9' && digits < MAX_DIGITS_BEFORE_LAST) {
                digits = digits * 10 + (c - '0');
            } else {
                return Double.parseDouble(number);
            }
        }
        double value = decimals < POWERS_OF_TEN.length ? divide(digits, POWERS_OF_TEN[decimals]) : Double.NaN;
        if (Double.isNaN(value)) {
            return Double.parseDouble(number);
        }
        return negative ? -value : value;
    }

    /** The correctly rounded quotient, or NaN if it lies too near the middle of two doubles to tell. */
    private static double divide(long digits, double power) {
        double rounded = (double) digits;
        double quotient = rounded / power;
        if (digits <= MAX_EXACT_DIGITS) {
            return quotient;
        }
        double remainder = Math.fma(-quotient, power, rounded) + (double) (digits - (long) rounded);
        double correction = remainder / power;
        double corrected = quotient + correction * (1 - MARGIN);
        return corrected == quotient + correction * (1 + MARGIN) ? corrected : Double.NaN;
    }
}
