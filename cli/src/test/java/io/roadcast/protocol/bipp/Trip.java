package io.roadcast.protocol.bipp;

import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackBuilder;
import java.util.ArrayList;
import java.util.List;

/** A car's node in each round. Like a traced vehicle, it is gone at the moment of its last one. */
final class Trip {

    static final long ROUND_US = 200_000;

    private final Town town;
    private final long id;
    private final int firstRound;
    private final List<Integer> nodes = new ArrayList<>();

    Trip(Town town, long id, int firstRound, int node) {
        this.town = town;
        this.id = id;
        this.firstRound = firstRound;
        nodes.add(node);
    }

    /** Drives at a node a round, by a shortest way. */
    Trip to(int goal) {
        while (lastNode() != goal) {
            nodes.add(town.neighboursOf(lastNode()).stream()
                    .filter(next -> town.hops(next, goal) < town.hops(lastNode(), goal))
                    .findFirst()
                    .orElseThrow());
        }
        return this;
    }

    Trip waits(int rounds) {
        for (int i = 0; i < rounds; i++) {
            nodes.add(lastNode());
        }
        return this;
    }

    long id() {
        return id;
    }

    int lastNode() {
        return nodes.get(nodes.size() - 1);
    }

    int lastRound() {
        return firstRound + nodes.size() - 1;
    }

    boolean existsIn(int round) {
        return round >= firstRound && round < lastRound();
    }

    int nodeIn(int round) {
        return nodes.get(round - firstRound);
    }

    Track track() {
        TrackBuilder rows = Track.builder(id, Long.toString(id));
        for (int round = firstRound; round <= lastRound(); round++) {
            rows.row(
                    round * ROUND_US,
                    town.pointOf(nodeIn(round)).xM(),
                    town.pointOf(nodeIn(round)).yM());
        }
        return rows.build();
    }
}
