package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.Axis;
import io.roadcast.core.sweep.Bins;
import io.roadcast.core.sweep.Sweep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sweep whose runs have all ended.
 *
 * @param sweepYaml the file that repeats it
 * @param firstRunYaml the scenario of its first run, with every default filled in
 * @param points in the design's order
 */
public record SweepResult(Sweep design, String sweepYaml, String firstRunYaml, List<Point> points) {

    /** The one metric of {@link #byBin}'s result. */
    public static final String SHARE = "share";

    /** With more values than this on the compared axis, each is compared with the first alone. */
    private static final int MAX_VALUES_FOR_ALL_PAIRS = 12;

    /** Takes one trial for each point and seed, in any order. */
    public static SweepResult of(Sweep design, String sweepYaml, String firstRunYaml, List<Trial> trials) {
        if (trials.size() != design.runs()) {
            throw new IllegalArgumentException(trials.size() + " runs for a sweep of " + design.runs());
        }
        Map<Long, Integer> seedOrder = new LinkedHashMap<>();
        design.seeds().forEach(seed -> seedOrder.put(seed, seedOrder.size()));
        List<Trial> sorted = trials.stream()
                .sorted(Comparator.comparingInt(Trial::point)
                        .thenComparingInt(trial -> seedOrder.getOrDefault(trial.seed(), -1)))
                .toList();
        int seeds = design.seeds().size();
        return new SweepResult(
                design,
                sweepYaml,
                firstRunYaml,
                IntStream.range(0, design.points())
                        .mapToObj(point ->
                                new Point(design.labelsAt(point), sorted.subList(point * seeds, (point + 1) * seeds)))
                        .toList());
    }

    /** Those that any run has, in the order of the summaries. */
    public List<String> metrics() {
        Set<String> names = new LinkedHashSet<>();
        points.forEach(point ->
                point.trials().forEach(trial -> names.addAll(trial.metrics().keySet())));
        return List.copyOf(names);
    }

    public List<Trial> failures() {
        return points.stream()
                .flatMap(point -> point.trials().stream())
                .filter(trial -> trial.error().isPresent())
                .toList();
    }

    /** The points that have these labels, by key. */
    public List<Point> pointsWith(Map<String, String> labels) {
        List<String> keys = design.keys();
        return points.stream()
                .filter(point -> labels.entrySet().stream()
                        .allMatch(held -> keys.contains(held.getKey())
                                && point.labels()
                                        .get(keys.indexOf(held.getKey()))
                                        .equals(held.getValue())))
                .toList();
    }

    /** None if no axis is compared. */
    public List<Pair> pairs() {
        int axis = design.compared().map(design.keys()::indexOf).orElse(-1);
        if (axis < 0) {
            return List.of();
        }
        Map<List<String>, List<Point>> groups = points.stream()
                .collect(Collectors.groupingBy(
                        point -> without(axis, point.labels()), LinkedHashMap::new, Collectors.toList()));
        List<Pair> pairs = new ArrayList<>();
        groups.forEach((shared, group) -> {
            int baselines = group.size() > MAX_VALUES_FOR_ALL_PAIRS ? 1 : group.size();
            for (int first = 0; first < baselines; first++) {
                Point baseline = group.get(first);
                for (Point point : group.subList(first + 1, group.size())) {
                    pairs.add(new Pair(
                            shared, point.labels().get(axis), baseline.labels().get(axis), point, baseline));
                }
            }
        });
        return pairs;
    }

    /**
     * For a chart whose metric is a {@linkplain Bins#family() family of bins}: this sweep with the bins as a last axis,
     * whose key is the distribution's name, and with the one metric {@link #SHARE}. Empty for any other metric.
     */
    public Optional<SweepResult> byBin(String metric) {
        return design.bins().stream()
                .filter(bins -> bins.family().equals(metric))
                .findFirst()
                .map(this::byBin);
    }

    private SweepResult byBin(Bins bins) {
        List<String> labels = bins.labels();
        List<Axis> axes = new ArrayList<>(design.axes());
        axes.add(new Axis(bins.distribution(), labels));
        List<Trial> trials = new ArrayList<>();
        for (Point point : points) {
            for (Trial trial : point.trials()) {
                for (int bin = 0; bin < labels.size(); bin++) {
                    Map<String, Double> share = new LinkedHashMap<>();
                    trial.metric(bins.metric(labels.get(bin))).ifPresent(value -> share.put(SHARE, value));
                    int number = trial.point() * labels.size() + bin;
                    trials.add(new Trial(number, trial.seed(), trial.run(), trial.digest(), share, trial.error()));
                }
            }
        }
        Sweep widened = new Sweep(design.name(), axes, design.seeds(), design.compared(), List.of(), List.of());
        return of(widened, sweepYaml, firstRunYaml, trials);
    }

    static List<String> without(int index, List<String> items) {
        List<String> rest = new ArrayList<>(items);
        rest.remove(index);
        return rest;
    }
}
