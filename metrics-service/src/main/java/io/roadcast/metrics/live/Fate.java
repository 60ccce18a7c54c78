package io.roadcast.metrics.live;

import com.fasterxml.jackson.annotation.JsonValue;

/** What becomes of a report. Those for which it is dropped are tried in this order. */
public enum Fate {
    ACCEPTED("accepted"),
    /** Only on Kafka, where there is nobody to refuse it to. It counts records. */
    UNREADABLE("unreadable"),
    DOUBLED("doubled"),
    OUT_OF_ORDER("outOfOrder"),
    LATE("late"),
    EARLY("early"),
    OFF_MAP("offMap"),
    TOO_FAST("tooFast"),
    TOO_MANY("tooMany");

    private final String word;

    Fate(String word) {
        this.word = word;
    }

    @JsonValue
    public String word() {
        return word;
    }
}
