package io.roadcast.metrics.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A run goes from queued to running, and from either to one of the other three, where it stays. */
public enum Status {
    QUEUED,
    RUNNING,
    FINISHED,
    FAILED,
    CANCELLED;

    static Status of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** As in the database and the API. */
    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
