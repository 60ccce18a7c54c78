package io.roadcast.core.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every combination of the axes' values is a <em>point</em>, and each point is run with each seed. Points are numbered
 * from 0, with the first axis changing slowest.
 *
 * @param compared the key of the axis whose values are compared in pairs, seed by seed
 */
public record Sweep(
        String name,
        List<Axis> axes,
        List<Long> seeds,
        Optional<String> compared,
        List<Bins> bins,
        List<ChartSpec> charts) {

    public static final int MAX_POINTS = 10_000;
    public static final int MAX_RUNS = 100_000;

    public Sweep {
        axes = List.copyOf(axes);
        seeds = List.copyOf(seeds);
        bins = List.copyOf(bins);
        charts = List.copyOf(charts);
    }

    public List<String> keys() {
        return axes.stream().map(Axis::key).toList();
    }

    public int points() {
        return axes.stream().mapToInt(axis -> axis.labels().size()).reduce(1, Math::multiplyExact);
    }

    public int runs() {
        return points() * seeds.size();
    }

    /** For each axis, the position of the point's value. */
    public List<Integer> choicesAt(int point) {
        List<Integer> choices = new ArrayList<>();
        int stride = points();
        for (Axis axis : axes) {
            stride /= axis.labels().size();
            choices.add(point / stride % axis.labels().size());
        }
        return choices;
    }

    public List<String> labelsAt(int point) {
        List<Integer> choices = choicesAt(point);
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> axes.get(axis).labels().get(choices.get(axis)))
                .toList();
    }

    public Map<String, String> labelsByKeyAt(int point) {
        Map<String, String> byKey = new LinkedHashMap<>();
        List<String> labels = labelsAt(point);
        axes.forEach(axis -> byKey.put(axis.key(), labels.get(byKey.size())));
        return byKey;
    }

    /** Such as {@code traffic.density=20, protocol=no-ack}, for messages. */
    public String describe(int point) {
        return String.join(
                ", ",
                labelsByKeyAt(point).entrySet().stream().map(Object::toString).toList());
    }
}
