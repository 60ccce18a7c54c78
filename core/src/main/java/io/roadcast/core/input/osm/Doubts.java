package io.roadcast.core.input.osm;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the roads that each doubt applies to, and keeps one that a user can look up. */
final class Doubts {

    private record Tally(int count, long leastWayId) {}

    private final Map<Doubt, Tally> tallies = new EnumMap<>(Doubt.class);

    void note(Doubt doubt, long wayId) {
        tallies.merge(
                doubt,
                new Tally(1, wayId),
                (sum, one) -> new Tally(sum.count() + 1, Math.min(sum.leastWayId(), one.leastWayId())));
    }

    List<String> warnings() {
        return tallies.entrySet().stream()
                .map(entry -> warning(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String warning(Doubt doubt, Tally tally) {
        return tally.count() == 1
                ? doubt.describe("1 road") + " (way " + tally.leastWayId() + ")."
                : doubt.describe(tally.count() + " roads") + " (such as way " + tally.leastWayId() + ").";
    }
}
