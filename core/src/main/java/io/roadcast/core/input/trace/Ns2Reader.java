package io.roadcast.core.input.trace;

import static io.roadcast.core.input.trace.Problems.quote;

import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.RowLayout;
import io.roadcast.core.trace.Trace;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Reads an ns-2 movement file. It is Tcl, but only as a list of commands: nothing is evaluated. A command is kept as a
 * row, which for {@code setdest} has a speed, and for {@code set} has one coordinate and NaN as the other.
 */
final class Ns2Reader {

    /** The time of a command that runs as the file is loaded, before those for time 0. */
    static final long UNTIMED_US = -1;

    private static final String EXPECTED =
            "expected $node_(0) set X_ 10, or $ns_ at 1.5 \"$node_(0) setdest X Y SPEED\"";
    private static final Pattern NODE = Pattern.compile("\\$[a-z_]++(?:\\(([0-9]{1,15})\\)|([0-9]{1,15}))");
    private static final Pattern MOVEMENT = Pattern.compile("\\bsetdest\\b|\\b[xy]_(?!\\S)");
    private static final Pattern CONTROL = Pattern.compile("for|foreach|while|if|proc|source");

    private final TraceDraft draft;
    private final Problems problems;
    private final PlainNumbers numbers;
    private final Matcher node = NODE.matcher("");
    private final Row command = new Row();
    private String nodeArray = "";
    private long ignored;
    private int firstIgnoredLine;

    private Ns2Reader(TraceDraft draft, Problems problems) {
        this.draft = draft;
        this.problems = problems;
        numbers = new PlainNumbers(problems);
    }

    static Trace read(BufferedReader text, Spool.Room room, Problems problems) throws IOException {
        try (TraceDraft draft = new TraceDraft(RowLayout.WITH_SPEED, room, problems)) {
            new Ns2Reader(draft, problems).readLines(text);
            long exportStepUs = Ns2Export.stepUs(draft.rows);
            Trace trace = draft.write(RowLayout.PLAIN, tracks -> {
                Ns2Motion motion = new Ns2Motion(draft.vehicles, tracks, exportStepUs, problems);
                draft.rows.forEach(motion);
                motion.finish();
            });
            if (exportStepUs > 0) {
                problems.warn("this is what SUMO's traceExporter writes, so a node exists from its first setdest to one"
                        + " step after its last, and is not parked before and after as in ns-2");
            }
            new TraceReview(trace.tracks(), problems).warnOfSimulation();
            return trace;
        }
    }

    private void readLines(BufferedReader text) throws IOException {
        problems.moveTo(1);
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            String code = StringUtils.substringBefore(line, '#').toLowerCase(Locale.ROOT);
            if (StringUtils.countMatches(code, '"') % 2 != 0) {
                throw problems.here("a quote is not closed; is the file cut short?");
            }
            for (String statement : StringUtils.split(code, ';')) {
                if (StringUtils.countMatches(statement, '"') % 2 != 0
                        || (statement.contains(" at ") && statement.contains("{") && !statement.contains("}"))) {
                    throw problems.here("this 'at' has several commands; give each its own");
                }
                // Files that were joined may have a byte-order mark at the start of any line.
                readStatement(statement, StringUtils.split(statement, " \t\"{}\\\u00A0\uFEFF"));
            }
            problems.moveTo(problems.line() + 1L);
        }
        if (draft.rows.rowCount() == 0) {
            throw problems.inFile("no node is given a position; " + EXPECTED);
        }
        if (ignored > 0) {
            problems.warn("ignored commands that move no node: " + ignored + ", the first on line " + firstIgnoredLine);
        }
    }

    private void readStatement(String statement, String[] words) {
        if (words.length == 0) {
            return;
        }
        boolean timed = words.length > 3 && words[0].startsWith("$") && words[1].equals("at");
        String[] action = timed ? Arrays.copyOfRange(words, 3, words.length) : words;
        if (action[0].startsWith("$god")) {
            return;
        }
        if (action.length > 1 && node.reset(action[0]).matches()) {
            command.timeUs = timed ? numbers.timeUs(words[2]) : UNTIMED_US;
            if (readAction(action)) {
                return;
            }
        }
        boolean misspelt = action.length > 1
                && LevenshteinDistance.getDefaultInstance().apply(StringUtils.left(action[1], 10), "setdest") <= 2;
        if (CONTROL.matcher(words[0]).matches()) {
            throw problems.here("this is a Tcl program, which is not run; " + EXPECTED);
        }
        if (misspelt || MOVEMENT.matcher(statement).find()) {
            throw problems.here(quote(statement.strip()) + " is not understood; " + EXPECTED);
        }
        firstIgnoredLine = ignored++ == 0 ? problems.line() : firstIgnoredLine;
    }

    /** Returns whether it is one of those that movement files have. */
    private boolean readAction(String[] action) {
        // BonnMotion's models in three dimensions put a height before the speed.
        if (action[1].equals("setdest") && (action.length == 5 || action.length == 6)) {
            double speedMps = numbers.within("speed", action[action.length - 1], 0, Double.MAX_VALUE, "0 m/s or more");
            add(action[0], numbers.coordinate("x", action[2]), numbers.coordinate("y", action[3]), speedMps);
            return true;
        }
        if (!action[1].equals("set") || action.length != 4) {
            return false;
        }
        switch (action[2]) {
            case "x_" -> add(action[0], numbers.coordinate("X_", action[3]), Double.NaN, Double.NaN);
            case "y_" -> add(action[0], Double.NaN, numbers.coordinate("Y_", action[3]), Double.NaN);
            default -> {
                return action[2].equals("z_");
            }
        }
        return true;
    }

    private void add(String variable, double xM, double yM, double speedMps) {
        int group = node.start(1) >= 0 ? 1 : 2;
        String array = variable.substring(0, node.start(group));
        if (!nodeArray.isEmpty() && !nodeArray.equals(array)) {
            throw problems.here(quote(variable) + " is not named like the nodes above, so its number may be taken;"
                    + " write all nodes as $node_(0), $node_(1) and so on");
        }
        nodeArray = array;
        command.place(command.timeUs, xM, yM).speedMps = speedMps;
        draft.rows.add(draft.vehicles.named(node.group(group), "").index, problems.line(), command);
    }
}
