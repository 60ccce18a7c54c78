package io.roadcast.core.input.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts the ways that have a {@code highway} tag and are not imported, such as footways and service roads. */
final class OtherHighways {

    private static final int MAX_KINDS = 1000;
    private static final int MAX_KIND_CHARS = 30;
    private static final int KINDS_SHOWN = 5;

    private final Map<String, Long> countByKind = new TreeMap<>();
    private long total;

    void add(String kind) {
        total++;
        if (countByKind.containsKey(kind) || (countByKind.size() < MAX_KINDS && isPlainWord(kind))) {
            countByKind.merge(kind, 1L, Long::sum);
        }
    }

    private static boolean isPlainWord(String kind) {
        return kind.length() <= MAX_KIND_CHARS && kind.chars().allMatch(c -> c == '_' || Character.isLetter(c));
    }

    Optional<String> warning() {
        if (total == 0) {
            return Optional.empty();
        }
        List<Map.Entry<String, Long>> commonest = countByKind.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(KINDS_SHOWN)
                .toList();
        List<String> parts = commonest.stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.toCollection(ArrayList::new));
        long others = total - commonest.stream().mapToLong(Map.Entry::getValue).sum();
        if (others > 0) {
            parts.add(others + " other");
        }
        return Optional.of("Left out " + total + (total == 1 ? " way" : " ways")
                + " whose highway tag is not a road for through traffic (" + String.join(", ", parts) + ").");
    }
}
