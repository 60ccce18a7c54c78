package io.roadcast.core.input.trace;

import io.roadcast.core.trace.Row;

/** Plays ns-2's commands, node by node in order of time, and writes a row wherever a node's movement changes. */
final class Ns2Motion implements RowSorter.Visitor {

    private static final double US_PER_SECOND = 1e6;

    /** A track has no jumps, so a short one is a move in the last step before it. */
    private static final long JUMP_US = 100_000;

    private final Vehicles vehicles;
    private final TrackWriter tracks;
    private final long exportStepUs;
    private final Problems problems;

    private int node = -1;
    private int firstLine;
    private boolean exists;

    /** The node's last row. */
    private final Row here = new Row();

    /** The setdest in force. Its speed is 0 while the node stands. */
    private final Row goal = new Row();

    // The commands of one moment act together, so that the order of lines does not matter.
    private long momentUs;
    private final Row placed = new Row();
    private final Row ordered = new Row();

    private boolean sentAway;
    private boolean sentWithSpeed;

    /** The step is 0, or SUMO's if a node exists only while it gets commands. */
    Ns2Motion(Vehicles vehicles, TrackWriter tracks, long exportStepUs, Problems problems) {
        this.vehicles = vehicles;
        this.tracks = tracks;
        this.exportStepUs = exportStepUs;
        this.problems = problems;
    }

    static void applySet(Row set, Row position) {
        position.xM = Double.isNaN(set.xM) ? position.xM : set.xM;
        position.yM = Double.isNaN(set.yM) ? position.yM : set.yM;
    }

    @Override
    public void visit(int vehicle, int line, Row command) {
        long timeUs = Math.max(0, command.timeUs);
        if (vehicle != node) {
            endNode();
            node = vehicle;
            firstLine = line;
            exists = false;
            here.place(0, Double.NaN, Double.NaN);
            beginMoment(timeUs);
        } else if (timeUs != momentUs) {
            endMoment();
            beginMoment(timeUs);
        }
        if (Double.isNaN(command.speedMps)) {
            applySet(command, placed);
        } else {
            ordered.copy(command);
        }
    }

    void finish() {
        endNode();
        if (sentAway && !sentWithSpeed) {
            problems.warn("every setdest has the speed 0, so none moves its node");
        }
    }

    private void beginMoment(long timeUs) {
        momentUs = timeUs;
        placed.place(timeUs, Double.NaN, Double.NaN);
        ordered.speedMps = Double.NaN;
    }

    private void endMoment() {
        boolean hasOrder = !Double.isNaN(ordered.speedMps);
        // Scripts write a huge speed to put a node somewhere at once.
        if (ordered.speedMps > TraceDraft.MAX_SPEED_MPS) {
            applySet(ordered, placed);
        }
        if (!exists) {
            appear(hasOrder);
        } else if (Double.isNaN(placed.xM) && Double.isNaN(placed.yM)) {
            advanceTo(momentUs);
        } else {
            jump();
        }
        if (hasOrder) {
            goal.copy(ordered);
            sentAway |= here.distanceM(goal) > 0;
            sentWithSpeed |= goal.speedMps > 0;
        }
    }

    private void appear(boolean hasOrder) {
        applySet(placed, here);
        if (Double.isNaN(here.xM) || Double.isNaN(here.yM)) {
            throw problems.at(
                    firstLine,
                    "node " + vehicles.all().get(node).name + " has no " + (Double.isNaN(here.xM) ? "X_" : "Y_")
                            + " to start from; expected a line such as $node_(0) set X_ 10 for each of X_ and Y_");
        }
        if (exportStepUs == 0 || hasOrder) {
            exists = true;
            goal.speedMps = 0;
            tracks.begin(node);
            write(momentUs, here.xM, here.yM);
        }
    }

    private void jump() {
        advanceTo(Math.max(here.timeUs, momentUs - JUMP_US));
        Row landing = positionAt(momentUs);
        applySet(placed, landing);
        if (here.distanceM(landing) * US_PER_SECOND > TraceDraft.MAX_SPEED_MPS * (momentUs - here.timeUs)) {
            advanceTo(momentUs);
            tracks.begin(node);
        }
        write(momentUs, landing.xM, landing.yM);
        goal.speedMps = 0;
    }

    private void endNode() {
        if (node >= 0) {
            endMoment();
            advanceTo(exportStepUs > 0 ? momentUs + exportStepUs : PlainNumbers.END_OF_TIME_US);
        }
    }

    private void advanceTo(long timeUs) {
        if (timeUs <= here.timeUs) {
            return;
        }
        double travelUs = travelUs();
        // Generators give the next command on arrival, and the rounding of times must not make a pause of that.
        if (travelUs < timeUs - here.timeUs - 2) {
            write(here.timeUs + Math.max(1, Math.round(travelUs)), goal.xM, goal.yM);
        }
        Row position = positionAt(timeUs);
        write(timeUs, position.xM, position.yM);
    }

    private Row positionAt(long timeUs) {
        double travelUs = travelUs();
        if (travelUs <= timeUs - here.timeUs + 1) {
            return new Row().place(timeUs, goal.xM, goal.yM);
        }
        if (Double.isInfinite(travelUs)) {
            return new Row().place(timeUs, here.xM, here.yM);
        }
        double share = (timeUs - here.timeUs) / travelUs;
        return new Row().place(timeUs, here.xM + (goal.xM - here.xM) * share, here.yM + (goal.yM - here.yM) * share);
    }

    /** From the last row to the goal; infinite for a node that stands. */
    private double travelUs() {
        double distanceM = here.distanceM(goal);
        return goal.speedMps == 0 || distanceM == 0
                ? Double.POSITIVE_INFINITY
                : distanceM / goal.speedMps * US_PER_SECOND;
    }

    private void write(long timeUs, double xM, double yM) {
        tracks.add(here.place(timeUs, xM, yM));
    }
}
