package io.roadcast.core.input.sumo;

import io.roadcast.core.BadInputException;
import org.apache.commons.lang3.StringUtils;

/** Where something is written. */
record Place(String file, int line) {

    BadInputException fault(String cause) {
        return new BadInputException(this + ": " + cause);
    }

    /** Users' text in a message. */
    static String quoted(String text) {
        return '"' + StringUtils.abbreviate(StringUtils.normalizeSpace(text), 60) + '"';
    }

    @Override
    public String toString() {
        return file + ", line " + line;
    }
}
