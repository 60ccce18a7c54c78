package io.roadcast.core.input.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options that SUMO ran with, which it records at the top of its output. It leaves out those that were not set. */
final class FcdOptions {

    static final String GEO = "fcd-output.geo";
    static final String SKIP_EMPTY = "fcd-output.skip-empty";
    static final String MESO = "mesosim";
    static final String BEGIN = "begin";

    private static final String OUTPUT = "fcd-output";
    private static final List<String> OF_USE = List.of(GEO, SKIP_EMPTY, MESO, BEGIN, OUTPUT);
    private static final List<String> YES = List.of("true", "1", "yes", "on", "x", "t");

    /** The comment is not XML: it starts with a remark and, in some releases, a licence. */
    private static final Pattern OPTION = Pattern.compile("<([\\w.-]++)\\s++value\\s*+=\\s*+[\"']([^\"'<]*+)");

    private final Map<String, String> values = new HashMap<>();

    void readComment(String comment) {
        for (Matcher option = OPTION.matcher(comment); option.find(); ) {
            set(option.group(1).toLowerCase(Locale.ROOT), option.group(2));
        }
    }

    void set(String name, String value) {
        if (OF_USE.contains(name)) {
            values.put(name, value.strip());
        }
    }

    /** Whether they tell degrees from metres, if only by silence. */
    boolean areRecorded() {
        return values.containsKey(OUTPUT) || values.containsKey(GEO);
    }

    boolean isOn(String name) {
        return YES.contains(values.getOrDefault(name, "").toLowerCase(Locale.ROOT));
    }

    Optional<String> value(String name) {
        return Optional.ofNullable(values.get(name));
    }
}
