package io.roadcast.cli.reproduce;

import io.roadcast.cli.reproduce.Claim.Finding;
import io.roadcast.cli.reproduce.Claim.NotMeasured;
import io.roadcast.metrics.sweep.Mean;
import io.roadcast.metrics.sweep.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One line of a figure: a metric's means at some of a sweep's points, and the tests that claims put them to. */
record Curve(Measure measure, List<Stop> stops) {

    private static final Pattern LEADING_NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    record Stop(String label, Point point) {}

    Curve {
        if (stops.isEmpty()) {
            throw new NotMeasured("the sweep has no point in the claim's range");
        }
    }

    /** The stops whose label starts with a number that passes. */
    Curve where(DoublePredicate wanted) {
        return new Curve(
                measure,
                stops.stream()
                        .filter(stop -> {
                            Matcher number = LEADING_NUMBER.matcher(stop.label());
                            return number.lookingAt() && wanted.test(Double.parseDouble(number.group()));
                        })
                        .toList());
    }

    double at(double x) {
        return where(value -> value == x).first();
    }

    Curve followedBy(Curve more) {
        return new Curve(
                measure, Stream.concat(stops.stream(), more.stops.stream()).toList());
    }

    /** The labels of the stops at which no run has the metric. */
    List<String> gaps() {
        return stops.stream().filter(stop -> !isMeasured(stop)).map(Stop::label).toList();
    }

    Curve withoutGaps() {
        return new Curve(measure, stops.stream().filter(this::isMeasured).toList());
    }

    private boolean isMeasured(Stop stop) {
        return stop.point().mean(measure.metric()).isPresent();
    }

    double value(int index) {
        Stop stop = stops.get(index);
        return stop.point()
                .mean(measure.metric())
                .orElseThrow(() -> new NotMeasured("no run has " + measure.metric() + " at " + stop.label()))
                .value();
    }

    DoubleStream values() {
        return IntStream.range(0, stops.size()).mapToDouble(this::value);
    }

    double first() {
        return value(0);
    }

    double last() {
        return value(stops.size() - 1);
    }

    double min() {
        return values().summaryStatistics().getMin();
    }

    double max() {
        return values().summaryStatistics().getMax();
    }

    /** Such as {@code 1.2% to 2.5%}. */
    String span() {
        return span(values(), measure);
    }

    static String span(DoubleStream values, Measure measure) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        String least = measure.format(all.getMin());
        String most = measure.format(all.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }

    /** Such as {@code 16 at 20, 92 at 120}. */
    String ends() {
        return measure.format(first()) + " at " + stops.get(0).label() + ", " + measure.format(last()) + " at "
                + stops.get(stops.size() - 1).label();
    }

    Finding always(DoublePredicate test) {
        return new Finding(span(), values().allMatch(test));
    }

    /** This less the other, paired by seed, at each stop. */
    List<Mean> minus(Curve other) {
        requireSameStops(other);
        return IntStream.range(0, stops.size())
                .mapToObj(index -> change(other.stops.get(index), stops.get(index)))
                .toList();
    }

    double[] over(Curve other) {
        requireSameStops(other);
        return IntStream.range(0, stops.size())
                .mapToDouble(index -> value(index) / other.value(index))
                .toArray();
    }

    private void requireSameStops(Curve other) {
        if (stops.size() != other.stops.size()) {
            throw new NotMeasured("the two curves have different points");
        }
    }

    private Mean change(Stop from, Stop to) {
        return to.point()
                .minus(from.point(), measure.metric())
                .orElseThrow(() -> new NotMeasured("no seed has " + measure.metric() + " at " + to.label()));
    }

    /** Holds if this has the lower mean at every stop, against each of the others. */
    Finding below(List<Curve> others) {
        List<String> exceptions = new ArrayList<>();
        for (int index = 0; index < stops.size(); index++) {
            double lowest = Double.POSITIVE_INFINITY;
            for (Curve other : others) {
                requireSameStops(other);
                lowest = Math.min(lowest, other.value(index));
            }
            if (value(index) >= lowest) {
                exceptions.add(stops.get(index).label() + " (" + measure.format(value(index)) + " against "
                        + measure.format(lowest) + ")");
            }
        }
        String against = others.size() == 1 ? " against " + others.get(0).span() : "";
        if (exceptions.size() == stops.size() && others.size() == 1) {
            return new Finding(span() + against + ", lower at no point", false);
        }
        return exceptions.isEmpty()
                ? new Finding(span() + against + ", lower at every point", true)
                : new Finding("not lower at " + String.join(", ", exceptions), false);
    }

    Finding below(Curve other) {
        return below(List.of(other));
    }

    Finding rises() {
        return trend(1);
    }

    Finding falls() {
        return trend(-1);
    }

    /** A step against the trend counts only if its interval excludes zero, since neighbouring points lie close. */
    private Finding trend(int sign) {
        for (int index = 1; index < stops.size(); index++) {
            Mean step = change(stops.get(index - 1), stops.get(index));
            if (sign * step.value() < 0 && step.excludesZero()) {
                return new Finding(ends() + ", but turns at " + stops.get(index).label(), false);
            }
        }
        return new Finding(ends(), sign * (last() - first()) > 0);
    }
}
