package io.roadcast.metrics.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.roadcast.core.message.Outcome;
import org.jspecify.annotations.Nullable;

/** A row of outcomes.csv, in which an empty cell is null and names are as they were given, and its place. */
record OutcomeRow(
        String hazard,
        String vehicle,
        @JsonProperty("due_s") double dueSeconds,
        @JsonProperty("warned_s") @Nullable Double warnedSeconds,
        @Nullable Integer hops,
        @JsonProperty("warnings_received") long warningsReceived,
        String outcome,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean preventable,
        @JsonProperty("x_m") double xM,
        @JsonProperty("y_m") double yM) {

    static OutcomeRow of(Outcome outcome) {
        return new OutcomeRow(
                outcome.due().hazardName(),
                outcome.due().vehicleName(),
                outcome.due().dueUs() / 1e6,
                outcome.everWarned() ? outcome.warnedUs() / 1e6 : null,
                outcome.everWarned() ? outcome.hops() : null,
                outcome.warningsReceived(),
                outcome.notified() ? "notified" : "incident",
                outcome.preventable().orElse(null),
                outcome.due().xM(),
                outcome.due().yM());
    }
}
