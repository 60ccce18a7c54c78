package io.roadcast.cli.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A sweep's metric, and how a verdict writes it.
 *
 * @param scale turns the metric's value into the unit
 */
record Measure(String metric, double scale, String unit) {

    static final Measure NOTIFIED = share("notifiedShare");

    private static final MathContext THREE_DIGITS = new MathContext(3);

    static Measure share(String metric) {
        return new Measure(metric, 100, "%");
    }

    static Measure count(String metric) {
        return new Measure(metric, 1, "");
    }

    static Measure time(String metricInUs) {
        return new Measure(metricInUs, 1e-3, " ms");
    }

    String format(double value) {
        return plain(value * scale) + unit;
    }

    static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, THREE_DIGITS).stripTrailingZeros().toPlainString()
                : "undefined";
    }
}
