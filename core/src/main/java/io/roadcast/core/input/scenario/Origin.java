package io.roadcast.core.input.scenario;

import io.roadcast.core.BadInputException;

/**
 * Where a value was written.
 *
 * @param place such as {@code city.yaml, line 3} or {@code --set seed=2}
 */
record Origin(String place, Source source) {

    enum Source {
        FILE,
        SET,
        OPTION
    }

    boolean inFile() {
        return source == Source.FILE;
    }

    /** A message about a dotted key, which is empty for the scenario as a whole. */
    String say(String key, String message) {
        return place + ": " + (key.isEmpty() ? "" : key + ": ") + message;
    }

    BadInputException error(String key, String message) {
        return new BadInputException(say(key, message));
    }
}
