package io.roadcast.core.input.scenario;

import io.roadcast.core.BadInputException;

/**
 * Where a value was written.
 *
 * @param place such as {@code city.yaml, line 3} or {@code --set seed=2}
 * @param varied whether a sweep puts it there, for one of its points
 */
record Origin(String place, Source source, boolean varied) {

    enum Source {
        FILE,
        SET,
        OPTION
    }

    Origin(String place, Source source) {
        this(place, source, false);
    }

    Origin asVaried() {
        return new Origin(place, source, true);
    }

    /** Whether it is the file's own value, and no change to it. */
    boolean inFile() {
        return source == Source.FILE && !varied;
    }

    /** The file gives way to the command line, and both to a sweep. */
    boolean yieldsTo(Origin change) {
        return inFile() || (change.varied && !varied);
    }

    /** A message about a dotted key, which is empty for the scenario as a whole. */
    String say(String key, String message) {
        return place + ": " + (key.isEmpty() ? "" : key + ": ") + message;
    }

    BadInputException error(String key, String message) {
        return new BadInputException(say(key, message));
    }
}
