package io.roadcast.metrics.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers for people, alike in every locale. */
public final class Numbers {

    private static final int SIGNIFICANT_DIGITS = 3;
    private static final int MAX_DECIMALS = 12;

    private Numbers() {}

    /** To three significant digits, but with all the digits before the point and no zeros at the end. */
    public static String brief(double value) {
        return grouped(rounded(value, decimalsFor(value, SIGNIFICANT_DIGITS)).stripTrailingZeros());
    }

    public static String fixed(double value, int decimals) {
        return grouped(rounded(value, decimals));
    }

    /** Such as {@code 97.7%}. A share that is not quite all never reads as 100%. */
    public static String percent(double share) {
        return (share > 0.5 && share < 1
                        ? fixed(100 * share, Math.max(1, decimalsFor(100 - 100 * share, 1)))
                        : brief(100 * share))
                + "%";
    }

    /** How many decimals show so many digits of a value. */
    public static int decimalsFor(double value, int digits) {
        if (value == 0) {
            return 0;
        }
        int decimals = digits - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)) + 1e-9);
        return Math.max(0, Math.min(MAX_DECIMALS, decimals));
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String grouped(BigDecimal number) {
        StringBuilder text = new StringBuilder(number.abs().toPlainString());
        int point = text.indexOf(".");
        for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return (number.signum() < 0 ? "−" : "") + text;
    }
}
