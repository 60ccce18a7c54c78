package io.roadcast.core.input.trace;

import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Row;
import io.roadcast.core.trace.Trace;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Collects the time steps of floating-car data, and makes a trace of them. */
final class FcdSteps {

    private static final int MAX_STEPS = 50_000_000;
    private static final int MAX_SKIPPED_KINDS = 20;
    private static final double US_PER_SECOND = 1e6;

    // A move is a teleport only beyond all that speeding up, changing lanes or skipping a junction could explain.
    private static final double SPEED_MARGIN = 2;
    private static final double ACCELERATION_MPS2 = 5;
    private static final double HOP_M = 50;

    private record Sample(String name, int line, Row row) {}

    private final TraceDraft draft;
    private final FcdOptions options;
    private final Problems problems;
    private final GeoPositions geo;
    private final FcdUnits units = new FcdUnits();

    /** They wait for the end of their step, as the vehicles that a cut file lacks have not left. */
    private final List<Sample> openStep = new ArrayList<>();

    private final LongArrayList stepsUs = new LongArrayList();
    private final SortedSet<String> skipped = new TreeSet<>();
    private boolean cut;
    private boolean negativeAngles;

    FcdSteps(TraceDraft draft, FcdOptions options, Problems problems) {
        this.draft = draft;
        this.options = options;
        this.problems = problems;
        geo = new GeoPositions(draft.rows, problems);
    }

    void add(String name, Row row) {
        if (openStep.size() == Vehicles.MAX) {
            throw problems.here("more vehicles than the limit of " + Vehicles.MAX);
        }
        openStep.add(new Sample(name, problems.line(), row));
    }

    void skip(String element) {
        if (skipped.size() < MAX_SKIPPED_KINDS) {
            skipped.add(element);
        }
    }

    void endStep(long timeUs) {
        if (stepsUs.size() == MAX_STEPS) {
            throw problems.here("more time steps than the limit of " + MAX_STEPS);
        }
        stepsUs.add(timeUs);
        for (Sample sample : openStep) {
            problems.moveTo(sample.line());
            Vehicle vehicle = draft.vehicles.named(sample.name(), "");
            units.note(vehicle, sample.row());
            geo.note(sample.row());
            negativeAngles |= sample.row().headingDeg < 0;
            draft.rows.add(vehicle.index, sample.line(), sample.row());
        }
        openStep.clear();
    }

    void cutShort() {
        cut = true;
    }

    Trace toTrace(Optional<Projection> map) {
        if (draft.rows.rowCount() == 0) {
            throw problems.inFile(
                    cut
                            ? "the file is cut short before its first whole time step with a vehicle"
                            : "the trace is empty; expected a <vehicle> in a <timestep>"
                                    + (skipped.isEmpty() ? "" : ", but found only " + skippedKinds()));
        }
        long[] timesUs = stepsUs.longStream().sorted().toArray();
        long originUs = options.isOn(FcdOptions.SKIP_EMPTY)
                ? Math.min(
                        timesUs[0],
                        new PlainNumbers(problems)
                                .timeUs(options.value(FcdOptions.BEGIN).orElse("0")))
                : timesUs[0];
        boolean degrees = units.areDegrees(options, geo.allWithin(90, 180), problems);
        Optional<Projection> projection = degrees ? Optional.of(geo.projection(map)) : Optional.empty();
        long longestStepUs = options.isOn(FcdOptions.SKIP_EMPTY) ? shortestStepUs(timesUs) : Long.MAX_VALUE;
        // The mesoscopic model has no positions within a segment, so its vehicles all leap.
        boolean leapsAreTeleports = !options.isOn(FcdOptions.MESO);
        Trace trace = draft.toTrace(new TraceDraft.Terms(
                originUs,
                projection,
                !negativeAngles,
                (from, to) -> to.timeUs - from.timeUs > longestStepUs
                        || missesStep(timesUs, from, to)
                        || (leapsAreTeleports && leaps(from, to)),
                "remove one, or keep the output of two SUMO runs in two files"));
        warn(originUs, timesUs[timesUs.length - 1]);
        new TraceReview(trace.tracks(), problems).warnOfSimulation();
        return trace;
    }

    private void warn(long originUs, long lastUs) {
        if (cut) {
            problems.warn("the file is cut short, as when SUMO is killed; the trace ends with its last whole time step,"
                    + " at SUMO's " + seconds(lastUs) + " s");
        }
        if (originUs != 0) {
            problems.warn("the trace begins at SUMO's " + seconds(originUs) + " s, which is time 0 of the run");
        }
        if (!skipped.isEmpty()) {
            problems.warn("only vehicles are replayed; ignored " + skippedKinds());
        }
        if (negativeAngles) {
            problems.warn("some angles are negative, so they are not degrees clockwise from north; headings are taken"
                    + " from the movement");
        }
    }

    private String skippedKinds() {
        return Problems.list(skipped.stream().map(Problems::quote).toList());
    }

    private static boolean missesStep(long[] timesUs, Row from, Row to) {
        int next = Arrays.binarySearch(timesUs, from.timeUs);
        while (timesUs[next] == from.timeUs) {
            next++;
        }
        return timesUs[next] != to.timeUs;
    }

    /** A teleport may end in the step in which it began. Without speeds nothing shows that. */
    private static boolean leaps(Row from, Row to) {
        double seconds = (to.timeUs - from.timeUs) / US_PER_SECOND;
        double fastestMps = SPEED_MARGIN * Math.max(from.speedMps, to.speedMps) + ACCELERATION_MPS2 * seconds / 2;
        return from.distanceM(to) > fastestMps * seconds + HOP_M;
    }

    private static long shortestStepUs(long[] timesUs) {
        long shortestUs = Long.MAX_VALUE;
        for (int step = 1; step < timesUs.length; step++) {
            if (timesUs[step] > timesUs[step - 1]) {
                shortestUs = Math.min(shortestUs, timesUs[step] - timesUs[step - 1]);
            }
        }
        return shortestUs;
    }

    private static String seconds(long us) {
        return BigDecimal.valueOf(us, 6).stripTrailingZeros().toPlainString();
    }
}
