package io.roadcast.core.input.sumo;

import io.roadcast.core.lane.SignalHead;
import io.roadcast.core.lane.SignalPlan;
import io.roadcast.core.lane.SignalPlan.Light;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The programs of all traffic lights. Of those for one light, the last that was loaded runs. */
final class SignalPrograms {

    private static final class Program {
        final Element element;
        final List<SignalPlan.Phase> phases;

        /** The element that gave the offset last. */
        Element timing;

        @Nullable
        SignalPlan plan;

        Program(Element element, List<SignalPlan.Phase> phases) {
            this.element = element;
            this.phases = phases;
            timing = element;
        }
    }

    private final Map<List<String>, Program> programs = new HashMap<>();
    private final Map<String, Program> running = new HashMap<>();
    private final Omissions omissions;

    SignalPrograms(Omissions omissions) {
        this.omissions = omissions;
    }

    boolean has(String light) {
        return running.containsKey(light);
    }

    void read(Element logic) {
        List<String> key = List.of(logic.text("id"), logic.text("programID", "0"));
        boolean off = key.get(1).equals("off") || logic.keyword("type", "").equals("off");
        if (logic.children("phase").isEmpty() && !off) {
            Program earlier = programs.get(key);
            if (earlier == null) {
                throw logic.fault("has no phase, and there is no earlier program " + Place.quoted(key.get(1))
                        + " whose offset it could set");
            }
            earlier.timing = logic;
            return;
        }
        Program program = new Program(logic, off ? List.of() : phases(logic));
        programs.put(key, program);
        running.put(key.get(0), program);
    }

    /** Null for a connection with no light, or one that is switched off. */
    @Nullable
    SignalHead headOf(NetFile.Connection connection, long beginMs) {
        if (connection.signal().isEmpty()) {
            return null;
        }
        Program program = running.get(connection.signal());
        if (program == null) {
            throw connection.place().fault("there is no <tlLogic> for the light " + Place.quoted(connection.signal()));
        }
        if (program.phases.isEmpty()) {
            return null;
        }
        int heads = program.phases.get(0).heads().size();
        if (connection.head() >= heads) {
            throw program.element.fault("has states of " + heads + " letters, too few for linkIndex "
                    + connection.head() + " in " + connection.place());
        }
        if (program.plan == null) {
            program.plan = plan(program, beginMs);
        }
        return new SignalHead(program.plan, connection.head());
    }

    private SignalPlan plan(Program program, long beginMs) {
        if (!program.element.keyword("type", "static").equals("static")) {
            omissions.note(program.element.place(), "a signal that responds to traffic runs its phases at fixed times");
        }
        for (Element phase : program.element.children("phase")) {
            if (phase.has("next")) {
                omissions.ignore("in <phase>", "next");
            }
            if (phase.text("state").contains("s")) {
                omissions.note(phase.place(), "at the signal state s, drivers give way but need not stop");
            }
        }
        String offset = program.timing.keyword("offset", "");
        long offsetMs = offset.isEmpty() ? 0 : offset.equals("begin") ? beginMs : program.timing.signedTimeMs("offset");
        return new SignalPlan((offsetMs - beginMs) * 1000, program.phases);
    }

    private static List<SignalPlan.Phase> phases(Element logic) {
        List<SignalPlan.Phase> phases = new ArrayList<>();
        int heads = logic.children("phase").get(0).text("state").length();
        long cycleMs = 0;
        for (Element phase : logic.children("phase")) {
            String state = phase.text("state");
            if (state.length() != heads) {
                throw phase.expected("state", heads + " letters, as in the first phase");
            }
            long durationMs = phase.timeMs("duration");
            cycleMs += durationMs;
            if (durationMs > 0) {
                phases.add(new SignalPlan.Phase(
                        durationMs * 1000,
                        state.chars().mapToObj(letter -> light(phase, letter)).toList()));
            }
        }
        if (cycleMs == 0 || cycleMs > Limits.TIME_S * 1000 * 1000) {
            throw logic.fault("has a cycle of " + cycleMs / 1000 + " s, which cannot be run");
        }
        return phases;
    }

    private static Light light(Element phase, int letter) {
        return switch (letter) {
            case 'r', 'R', 'u' -> Light.RED;
            case 'y', 'Y' -> Light.YELLOW;
            case 'g', 's', 'o', 'O' -> Light.GREEN;
            case 'G' -> Light.PRIORITY_GREEN;
            default -> throw phase.expected("state", "only the letters r, u, y, Y, g, G, s, o and O");
        };
    }
}
