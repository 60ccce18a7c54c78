package io.roadcast.metrics.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis with its range and ticks chosen. */
record Ruler(Scale scale, double from, double to, List<Tick> ticks) {

    private static final double SLACK = 1e-9;
    private static final int MAX_LOG_TICKS = 7;

    /** @param label empty for a minor tick */
    record Tick(double value, String label) {}

    /** From a round number to a round number, around values that the scale can show. */
    static Ruler around(Scale scale, double least, double most) {
        if (!scale.categories().isEmpty()) {
            List<Tick> ticks = IntStream.range(0, scale.categories().size())
                    .mapToObj(place -> new Tick(place, scale.categories().get(place)))
                    .toList();
            return new Ruler(scale, scale.least(), scale.most(), ticks);
        }
        if (least > most) {
            return around(scale, scale.log() ? 1 : 0, scale.log() ? 10 : 1);
        }
        double low = Math.max(scale.least(), least);
        double high = Math.min(scale.most(), most);
        return scale.log() ? logarithmic(scale, low, high) : linear(scale, low, high);
    }

    /** Over just this range, with up to so many steps. */
    static Ruler exact(Scale scale, double from, double to, int steps) {
        double step = roundStep((to - from) / steps);
        double largest = Math.max(Math.abs(from), Math.abs(to));
        boolean millions = largest >= 1e6 && step >= 1e5;
        List<Tick> ticks = new ArrayList<>();
        for (long n = (long) Math.ceil(from / step - SLACK); n * step <= to + step * SLACK; n++) {
            String label = millions && n != 0
                    ? Numbers.fixed(n * step / 1e6, Numbers.decimalsFor(step / 1e6, 1)) + " M"
                    : Numbers.fixed(n * step, n == 0 ? 0 : Numbers.decimalsFor(step, 1));
            ticks.add(new Tick(n * step, label));
        }
        return new Ruler(scale, from, to, ticks);
    }

    /** The least of 1, 2 or 5 times a power of ten that is no smaller. */
    static double roundStep(double step) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(step)));
        double digit = step / power - SLACK;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    /** With a tick at each of these rising values, and a margin. */
    static Ruler at(Scale scale, double... values) {
        double first = values[0];
        double last = values[values.length - 1];
        double margin = scale.log() ? StrictMath.pow(last / first, 0.05) : (last - first) * 0.05;
        List<Tick> ticks = DoubleStream.of(values)
                .mapToObj(value -> new Tick(value, plain(value)))
                .toList();
        return scale.log()
                ? new Ruler(scale, first / margin, last * margin, ticks)
                : new Ruler(scale, first - margin, last + margin, ticks);
    }

    /** With the same ticks, over the other's range too. */
    Ruler widenedTo(Ruler other) {
        return new Ruler(scale, Math.min(from, other.from), Math.max(to, other.to), ticks);
    }

    private static Ruler linear(Scale scale, double low, double high) {
        if (high - low <= Math.abs(high) * SLACK) {
            return high == 0 ? linear(scale, 0, 1) : linear(scale, Math.min(0, high), Math.max(0, high));
        }
        double step = roundStep((high - low) / 7);
        double from = Math.max(scale.least(), Math.floor(low / step + SLACK) * step);
        double to = Math.min(scale.most(), Math.ceil(high / step - SLACK) * step);
        return exact(scale, from, to, (int) Math.ceil((to - from) / step - SLACK));
    }

    private static Ruler logarithmic(Scale scale, double low, double high) {
        // The reciprocals of 1, 2 and 5 times a power of ten are such numbers too.
        double from = 1 / roundStep(1 / low);
        double to = roundStep(Math.max(high, 1.5 * from));
        int first = (int) Math.floor(StrictMath.log10(from) + SLACK);
        int last = (int) Math.floor(StrictMath.log10(to) + SLACK);
        int every = (last - first) / MAX_LOG_TICKS + 1;
        boolean narrow = to / from < 150;
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = first; exponent <= last; exponent++) {
            for (int digit = 1; digit < (every == 1 ? 10 : 2); digit++) {
                double value = digit * StrictMath.pow(10, exponent);
                boolean named = digit == 1 ? exponent % every == 0 : narrow && (digit == 2 || digit == 5);
                String label = first < -4 || last > 6 ? digit + "e" + Numbers.brief(exponent) : plain(value);
                if (value >= from * (1 - SLACK) && value <= to * (1 + SLACK)) {
                    ticks.add(new Tick(value, named ? label : ""));
                }
            }
        }
        return new Ruler(scale, from, to, ticks);
    }

    private static String plain(double value) {
        String text = Numbers.fixed(value, Numbers.decimalsFor(value, 5));
        return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
    }

    List<String> labels() {
        return ticks.stream().map(Tick::label).toList();
    }

    /** From 0 to 1 along the axis. What lies beyond it is put at its end. */
    double shareOf(double value) {
        double inside = Math.max(from, Math.min(to, value));
        return scale.log() ? StrictMath.log(inside / from) / StrictMath.log(to / from) : (inside - from) / (to - from);
    }

    /** Whether neighbouring labels stay apart along an axis of this length. */
    boolean fits(double lengthPx) {
        double freeFromPx = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticks) {
            if (!tick.label().isEmpty()) {
                double halfPx = Lettering.widthPx(tick.label()) / 2 + 2;
                if (shareOf(tick.value()) * lengthPx - halfPx < freeFromPx) {
                    return false;
                }
                freeFromPx = shareOf(tick.value()) * lengthPx + halfPx;
            }
        }
        return true;
    }

    /** With every other label left out until the rest fit. */
    Ruler thinnedTo(double lengthPx) {
        if (fits(lengthPx)) {
            return this;
        }
        List<Tick> fewer = new ArrayList<>();
        int named = 0;
        for (Tick tick : ticks) {
            named += tick.label().isEmpty() ? 0 : 1;
            fewer.add(named % 2 == 1 ? tick : new Tick(tick.value(), ""));
        }
        return new Ruler(scale, from, to, fewer).thinnedTo(lengthPx);
    }
}
