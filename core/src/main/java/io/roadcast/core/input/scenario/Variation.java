package io.roadcast.core.input.scenario;

import io.roadcast.core.scenario.ProtocolSpec;
import io.roadcast.core.sweep.Axis;
import java.util.List;
import java.util.stream.Stream;

/** An axis of a sweep, with what each of its values does to the scenario. */
record Variation(String key, Origin origin, List<Choice> choices) {

    static final String LABEL = "label";
    static final String SET = "set";

    /** One value. */
    record Choice(String label, List<Assignment> assignments) {}

    Axis axis() {
        return new Axis(key, choices.stream().map(Choice::label).toList());
    }

    Stream<Assignment> assignments() {
        return choices.stream().flatMap(choice -> choice.assignments().stream());
    }

    boolean picksProtocol() {
        return assignments().anyMatch(set -> set.replaces(Layout.PROTOCOL + "." + ProtocolSpec.NAME.name()));
    }
}
