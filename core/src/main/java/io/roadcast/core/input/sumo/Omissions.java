package io.roadcast.core.input.sumo;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Collects what is left out or simplified, so that each kind of thing is named once. */
final class Omissions {

    /** Attributes that have no bearing on how vehicles move. */
    private static final Set<String> HARMLESS = Set.of(StringUtils.split(
            "id name color guishape imgfile osgfile emissionclass width height mass line lines friendlypos cost costs"
                    + " exittimes routelength savings personcapacity containercapacity acttype tripid last"));

    private static final int MAX_NAMES = 100;

    private static final class Tally {
        final Place first;
        long count;

        Tally(Place first) {
            this.first = first;
        }
    }

    private final Map<String, Tally> notes = new LinkedHashMap<>();
    private final Map<String, Set<String>> ignored = new LinkedHashMap<>();
    private int names;

    /** The sentence must not hold users' text, or a file could make any number of warnings. */
    void note(Place place, String sentence) {
        notes.computeIfAbsent(sentence, unused -> new Tally(place)).count++;
    }

    /** Names something within a group, such as an attribute of a kind of element. */
    void ignore(String group, String name) {
        if (names < MAX_NAMES
                && ignored.computeIfAbsent(group, unused -> new LinkedHashSet<>())
                        .add(StringUtils.abbreviate(name, 60))) {
            names++;
        }
    }

    /** Names all of an element that no reader asked for. */
    void ignoreRest(Element element) {
        if (!element.wasVisited()) {
            String key = element.kind().equals("param") ? " " + element.text("key", "") : "";
            ignore("the elements", "<" + element.tag() + key + ">");
            return;
        }
        for (String attribute : element.unaskedAttributes()) {
            if (!HARMLESS.contains(attribute.toLowerCase(Locale.ROOT))) {
                ignore("in <" + element.tag() + ">", attribute);
            }
        }
        element.children().forEach(this::ignoreRest);
    }

    void report(Consumer<String> warnings) {
        notes.forEach((sentence, tally) -> warnings.accept(
                sentence + " (" + (tally.count == 1 ? "" : tally.count + " times, first in ") + tally.first + ")"));
        if (!ignored.isEmpty()) {
            warnings.accept(ignored.entrySet().stream()
                    .map(group -> group.getKey() + " " + String.join(", ", group.getValue()))
                    .collect(Collectors.joining(
                            "; ", "not modelled, and so ignored: ", names < MAX_NAMES ? "" : "; and perhaps more")));
        }
    }
}
