package io.roadcast.core.input.sumo;

import io.roadcast.core.random.RandomStream;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When the vehicles of one element depart, on SUMO's clock.
 *
 * @param endMs none departs at this time or later
 * @param count at most so many depart
 * @param gapMs the time between two; for a random flow, its mean
 * @param stepMs the time between two tosses of the coin, for {@link Spacing#COIN}
 */
record Schedule(Schedule.Spacing spacing, long beginMs, long endMs, long count, double gapMs, long stepMs) {

    enum Spacing {
        EVEN,
        POISSON,
        COIN
    }

    /** Is told of each vehicle. */
    interface Listener {
        void departs(int index, long timeMs);
    }

    /** The vehicles that a run is too short for. For a random flow, these are expected values. */
    record Rest(long count, long lastMs) {}

    private static final long DAY_MS = 86_400_000;
    private static final double MAX_GAP_MS = 2 * Limits.TIME_S * 1000;
    private static final long NEVER_MS = Math.round(MAX_GAP_MS);
    private static final List<String> RATES = List.of("period", "vehsPerHour", "perHour", "probability");
    private static final Pattern EXPONENTIAL = Pattern.compile("exp\\s*\\((.*)\\)");

    static Schedule once(long timeMs) {
        return new Schedule(Spacing.EVEN, timeMs, NEVER_MS, 1, 0, 0);
    }

    /** {@code usualEndMs} is that of the flow's interval, or else of the configuration. */
    static Schedule ofFlow(Element flow, long beginMs, OptionalLong usualEndMs, long stepMs) {
        List<String> rates = RATES.stream().filter(flow::has).toList();
        boolean counted = flow.has("number");
        if (rates.size() > 1 || (rates.isEmpty() && !counted)) {
            throw flow.fault("needs a number, or exactly one of period, vehsPerHour and probability");
        }
        long count = counted ? flow.whole("number", 0, Integer.MAX_VALUE) : Long.MAX_VALUE;
        long endMs = flow.timeMs("end", counted && !rates.isEmpty() ? NEVER_MS : usualEndMs.orElse(beginMs + DAY_MS));
        if (endMs < beginMs && flow.has("end")) {
            throw flow.fault("ends before it begins");
        }
        if (rates.isEmpty()) {
            // SUMO rounds this gap down to the millisecond.
            long gapMs = Math.max(0, endMs - beginMs) / Math.max(1, count);
            return new Schedule(Spacing.EVEN, beginMs, NEVER_MS, endMs < beginMs ? 0 : count, (double) gapMs, 0);
        }
        String rate = rates.get(0);
        Matcher exponential = EXPONENTIAL.matcher(flow.keyword("period", ""));
        if (exponential.matches()) {
            double perS = Element.parse(exponential.group(1));
            if (Double.isNaN(perS) || perS <= 0 || perS > 1000) {
                throw flow.expected("period", "exp(RATE), with a rate above 0 and up to 1000 vehicles a second");
            }
            return new Schedule(Spacing.POISSON, beginMs, endMs, count, Math.min(MAX_GAP_MS, 1000 / perS), 0);
        }
        if (rate.equals("probability")) {
            double perS = flow.number(rate, 0, 1);
            double gapMs = Math.max((double) stepMs, Math.min(MAX_GAP_MS, 1000 / perS));
            return new Schedule(Spacing.COIN, beginMs, endMs, perS == 0 ? 0 : count, gapMs, stepMs);
        }
        double gapMs = rate.equals("period") ? flow.timeMs(rate) : 3_600_000 / flow.number(rate, 0, 3_600_000);
        if (gapMs == 0 && !counted) {
            throw flow.expected(rate, "at least 0.001 s");
        }
        long wholeGapMs = Math.round(Math.min(MAX_GAP_MS, gapMs));
        return new Schedule(Spacing.EVEN, beginMs, endMs, Double.isInfinite(gapMs) ? 0 : count, (double) wholeGapMs, 0);
    }

    /** Goes through the departures from one time until before another. As in SUMO, the first of these has index 0. */
    Rest forEach(long fromMs, long toMs, RandomStream gaps, long entity, Listener listener) {
        return spacing == Spacing.EVEN ? even(fromMs, toMs, listener) : random(fromMs, toMs, gaps, entity, listener);
    }

    /** How many depart from one time until before another; for a random flow, on average. */
    long expected(long fromMs, long toMs) {
        if (spacing == Spacing.EVEN) {
            return evenBefore(toMs) - evenBefore(fromMs);
        }
        double spanMs = Math.max(0, Math.min(toMs, endMs) - Math.max(fromMs, beginMs));
        return Math.min(count, (long) Math.ceil(spanMs / gapMs));
    }

    private Rest even(long fromMs, long toMs, Listener listener) {
        long first = evenBefore(fromMs);
        long late = evenBefore(toMs);
        long all = evenBefore(endMs);
        for (long number = first; number < late; number++) {
            listener.departs((int) (number - first), beginMs + number * (long) gapMs);
        }
        return new Rest(all - late, beginMs + (all - 1) * (long) gapMs);
    }

    private long evenBefore(long timeMs) {
        long spanMs = Math.min(timeMs, endMs) - beginMs;
        return spanMs <= 0 ? 0 : gapMs == 0 ? count : Math.min(count, (spanMs - 1) / (long) gapMs + 1);
    }

    /** Neither kind of gap has a memory, so the flow can start afresh at the begin time. */
    private Rest random(long fromMs, long toMs, RandomStream gaps, long entity, Listener listener) {
        double timeMs = Math.max(beginMs, fromMs);
        // SUMO counts the Poisson vehicles before the begin time towards the number, but tosses no coin then.
        long left = spacing == Spacing.COIN ? count : count - Math.round((timeMs - beginMs) / gapMs);
        timeMs -= stepMs;
        for (int index = 0; index < left; index++) {
            double log = StrictMath.log1p(-gaps.uniform(entity, index));
            timeMs += spacing == Spacing.POISSON
                    ? -log * gapMs
                    : stepMs * (1 + Math.floor(log / StrictMath.log1p(-stepMs / gapMs)));
            if (timeMs >= endMs) {
                break;
            }
            if (timeMs >= toMs) {
                long more = Math.min(left - index - 1, (long) ((endMs - timeMs) / gapMs));
                return new Rest(1 + more, count == Long.MAX_VALUE ? endMs - 1 : (long) (timeMs + more * gapMs));
            }
            listener.departs(index, (long) timeMs);
        }
        return new Rest(0, 0);
    }
}
