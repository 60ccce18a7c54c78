package io.roadcast.protocol.bipp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Definitions 4 to 7 by brute force: every pair of cars in every round.
 *
 * @param due the cars that are within the safety radius at some time while the alert is active, but for its reporter
 * @param reachable those of them with a path from the reporter to their first such round
 */
record ReachabilityGraph(Set<Long> due, Set<Long> reachable) {

    static ReachabilityGraph of(Pattern pattern) {
        Town town = pattern.town();
        Pattern.Alert alert = pattern.alert();
        Set<Long> due = new TreeSet<>();
        Set<Long> reachable = new TreeSet<>();
        Set<Long> knowing = new HashSet<>(Set.of(alert.reporter()));
        for (int next = alert.firstRound(); next <= alert.lastRound(); next++) {
            int round = next;
            List<Trip> present =
                    pattern.trips().stream().filter(car -> car.existsIn(round)).toList();
            int[] senders = present.stream()
                    .filter(car -> knowing.contains(car.id()))
                    .mapToInt(car -> car.nodeIn(round))
                    .filter(node -> town.hops(node, alert.place()) <= alert.operating())
                    .toArray();
            for (Trip car : present) {
                int node = car.nodeIn(round);
                boolean inside = town.hops(node, alert.place()) <= alert.safety();
                if (inside && car.id() != alert.reporter() && due.add(car.id()) && knowing.contains(car.id())) {
                    reachable.add(car.id());
                }
                for (int sender : senders) {
                    if (town.hops(sender, node) <= pattern.range()) {
                        knowing.add(car.id());
                        break;
                    }
                }
            }
        }
        return new ReachabilityGraph(due, reachable);
    }
}
