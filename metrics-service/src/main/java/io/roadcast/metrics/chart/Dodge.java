package io.roadcast.metrics.chart;

import io.roadcast.metrics.chart.Series.Datum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Sets values side by side where their error bars would overlap. Lines stay in place: moved sideways, a sloping line
 * would seem to lie above its equal.
 */
final class Dodge {

    private static final double STEP_PX = 5;
    private static final double MAX_SPREAD_PX = 16;

    private record Value(int series, Datum datum) {}

    private final Map<Value, Double> shiftsPx = new HashMap<>();
    private double roomPx = MAX_SPREAD_PX;

    Dodge(Chart chart, Frame frame) {
        SortedMap<Double, List<Value>> byPlace = new TreeMap<>();
        for (int series = 0; series < chart.series().size(); series++) {
            for (Datum datum : chart.series().get(series).data()) {
                if (chart.x().canShow(datum.x()) && chart.y().canShow(datum.y())) {
                    byPlace.computeIfAbsent(frame.xPx(datum.x()), xPx -> new ArrayList<>())
                            .add(new Value(series, datum));
                }
            }
        }
        double beforePx = Double.NEGATIVE_INFINITY;
        for (double xPx : byPlace.keySet()) {
            // A value must stay clearly nearer to its own x than to the next.
            roomPx = Math.min(roomPx, (xPx - beforePx) / 2);
            beforePx = xPx;
        }
        byPlace.values().forEach(this::spreadOverlaps);
    }

    double shiftPx(int series, Datum datum) {
        return shiftsPx.getOrDefault(new Value(series, datum), 0.0);
    }

    private void spreadOverlaps(List<Value> values) {
        values.sort(Comparator.comparingDouble(value -> value.datum().low()));
        List<Value> group = new ArrayList<>();
        double top = Double.NEGATIVE_INFINITY;
        for (Value value : values) {
            if (value.datum().low() > top) {
                spread(group);
                group.clear();
            }
            group.add(value);
            top = Math.max(top, value.datum().high());
        }
        spread(group);
    }

    private void spread(List<Value> group) {
        group.sort(Comparator.comparingInt(Value::series));
        int gaps = group.size() - 1;
        for (int place = 0; gaps > 0 && place <= gaps; place++) {
            shiftsPx.put(group.get(place), (place - gaps / 2.0) * Math.min(STEP_PX, roomPx / gaps));
        }
    }
}
