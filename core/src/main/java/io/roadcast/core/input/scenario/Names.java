package io.roadcast.core.input.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Matches names however they are typed, and suggests the nearest for one that matches none. */
public final class Names {

    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}_-]");
    private static final int MAX_EDITS = 3;
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance(MAX_EDITS);

    private Names() {}

    static String fold(String name) {
        return IGNORED.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static boolean same(String first, String second) {
        return fold(first).equals(fold(second));
    }

    static String dotted(String parent, String key) {
        return parent.isEmpty() ? key : parent + "." + key;
    }

    /** A sentence to append to a message, or nothing if no known name is near. */
    public static String suggestion(String typed, List<String> known) {
        return nearest(fold(typed), known)
                .map(name -> ". Did you mean " + name + "?")
                .orElse("");
    }

    private static Optional<String> nearest(String typed, List<String> known) {
        // A one-letter word is one edit from every other, which says nothing.
        int allowedEdits = Math.min(MAX_EDITS, (typed.length() + 1) / 3);
        return known.stream()
                .filter(name -> edits(typed, name) <= allowedEdits)
                .min(Comparator.comparingInt(name -> edits(typed, name)))
                .or(() -> known.stream()
                        .filter(name -> extend(typed, fold(name)) || extend(fold(name), typed))
                        .findFirst());
    }

    private static boolean extend(String longer, String stem) {
        return stem.length() >= 3 && longer.startsWith(stem);
    }

    private static int edits(String typed, String name) {
        int edits = DISTANCE.apply(typed, fold(name));
        return edits < 0 ? Integer.MAX_VALUE : edits;
    }
}
