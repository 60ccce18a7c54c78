package io.roadcast.testkit;

import io.roadcast.api.Agent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Looks for what would make a result depend on more than the scenario. Runs show a fault that the scene touches, and
 * the code shows those that no run in one process can: a clock that is read coarsely, or the order of {@code Set.of}.
 */
final class Checks {

    /** Two objects in a hash set come out in the same order half of the time. */
    private static final int REPEATS = 10;

    private static final int ZONES = 4;

    private final Script script;
    private final OwnCode code;

    Checks(Script script) {
        this.script = script;
        code = new OwnCode(script.protocol.getClass());
    }

    void deterministic() {
        List<String> faults = faultsInCode();
        if (!faults.isEmpty()) {
            throw failure("is not deterministic", "  " + String.join("\n  ", faults));
        }
        repeats(baseline());
    }

    void survivesHandOver() {
        Recording baseline = baseline();
        Optional<String> difference = baseline.differenceTo(Playback.withCopies(script), "left alone", "copied");
        // With 802.11p, contention is played out in each zone, so the zoning is part of the scenario.
        if (difference.isEmpty() && script.plan(1).scenario().radio().wave().isEmpty()) {
            difference = baseline.differenceTo(Playback.inZones(script, ZONES), "in one zone", "in several");
        }
        if (difference.isPresent()) {
            repeats(baseline);
            throw failure(
                    "does not survive hand-over",
                    difference.get()
                            + suspectsOr("Look for == or an identity hash on an object that an agent holds,"
                                    + " as its copy is another object, and for state outside the agent's own fields."));
        }
    }

    private Recording baseline() {
        Recording baseline = Playback.plain(script);
        if (baseline.broadcasts().isEmpty()) {
            throw failure(
                    "sends nothing in this scene, so the check would prove nothing",
                    "Add a hazard of a kind that it serves: " + script.protocol.hazardKinds() + suspectsOr(""));
        }
        return baseline;
    }

    private void repeats(Recording baseline) {
        for (int i = 0; i < REPEATS; i++) {
            Optional<String> difference = baseline.differenceTo(Playback.plain(script), "first run", "a later run");
            if (difference.isPresent()) {
                throw failure(
                        "is not deterministic",
                        difference.get()
                                + suspectsOr("Look for hashCode() or toString() of an object that does not"
                                        + " define it, and for a library that uses a clock, chance or static state."));
            }
        }
    }

    private List<String> faultsInCode() {
        List<String> faults = new ArrayList<>(code.faults());
        // A table in an array is common and harmless, so it is only a suspect.
        statics().stream()
                .filter(part -> !part.isArray())
                .map(part -> part + " is static and can change. Keep it in the agent, or make it immutable.")
                .forEach(faults::add);
        return faults;
    }

    private List<MutablePart> statics() {
        return code.classes().stream()
                .flatMap(type -> MutablePart.inStaticsOf(type, code::owns).stream())
                .toList();
    }

    /** What may explain a difference that a run has shown. */
    private String suspectsOr(String advice) {
        List<String> suspects = faultsInCode();
        statics().stream()
                .filter(MutablePart::isArray)
                .forEach(part -> suspects.add(part + " is static, and must never be written to."));
        MutablePart.in(script.protocol, code::owns)
                .forEach(part -> suspects.add(part + " belongs to the protocol, which all vehicles and runs share."));
        Supplier<Agent> agents =
                script.protocol.configure(script.plan(1).scenario().protocol().settings());
        List<MutablePart> another = MutablePart.in(agents.get(), code::owns);
        MutablePart.in(agents.get(), code::owns).stream()
                .filter(part -> another.stream().anyMatch(part::isSameObjectAs))
                .forEach(part -> suspects.add(part + " is shared between agents. Give each a new one."));
        return "\n" + (suspects.isEmpty() ? advice : "Likely causes:\n  " + String.join("\n  ", suspects));
    }

    private AssertionError failure(String verdict, String details) {
        return new AssertionError(
                "protocol '" + script.protocol.name() + "' " + verdict + ".\n" + details.stripTrailing());
    }
}
