package io.roadcast.metrics.model;

import io.roadcast.core.film.Shot;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.HazardSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Adds up the zones' reports, which may come in any order but once each. Recorded positions are passed on in order of
 * time and vehicle, as soon as every zone has reported their step, so a recording never has to fit in memory.
 */
public final class ResultCollector {

    private static final Comparator<PositionRow> ROW_ORDER =
            Comparator.comparingLong(PositionRow::timeUs).thenComparingLong(PositionRow::vehicle);

    private final RunPlan plan;
    private final Consumer<PositionRow> positions;
    private final Consumer<List<Shot>> frames;
    private final Tally tally = new Tally();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final TreeMap<Long, List<ZoneReport>> openSteps = new TreeMap<>();

    /** Last rows of vehicles, which belong among the next step's rows. */
    private final List<PositionRow> heldRows = new ArrayList<>();

    private long stepsDone;

    public ResultCollector(RunPlan plan, Consumer<PositionRow> positions) {
        this(plan, positions, shots -> {});
    }

    /** @param frames takes all zones' shots of each frame of the film, in order of time */
    public ResultCollector(RunPlan plan, Consumer<PositionRow> positions, Consumer<List<Shot>> frames) {
        this.frames = frames;
        this.plan = plan;
        this.positions = positions;
    }

    public void add(long step, ZoneReport report) {
        openSteps.computeIfAbsent(step, key -> new ArrayList<>()).add(report);
        while (openSteps.getOrDefault(stepsDone, List.of()).size()
                == plan.zoning().count()) {
            List<ZoneReport> reports = openSteps.pollFirstEntry().getValue();
            if (plan.endsFrame(stepsDone)) {
                frames.accept(reports.stream()
                        .flatMap(complete -> complete.shot().stream())
                        .toList());
            }
            for (ZoneReport complete : reports) {
                tally.add(complete.tally());
                outcomes.addAll(complete.outcomes());
                heldRows.addAll(complete.positions());
            }
            releaseRowsBefore(
                    plan.timeline().isLastStep(stepsDone)
                            ? Long.MAX_VALUE
                            : plan.timeline().stepEndUs(stepsDone));
            stepsDone++;
        }
    }

    /** How many steps all zones have reported. */
    public long stepsDone() {
        return stepsDone;
    }

    public RunResult result() {
        if (stepsDone != plan.timeline().steps()) {
            throw new IllegalStateException(
                    "only " + stepsDone + " of " + plan.timeline().steps() + " steps are done");
        }
        List<String> accidentEntries = Stream.concat(
                        plan.scenario().hazards().stream(),
                        plan.injections().all().stream()
                                .map(injection -> injection.cast().spec()))
                .filter(hazard -> hazard.accident().isPresent())
                .map(HazardSpec::name)
                .toList();
        return new RunResult(plan.scenario().durationUs(), plan.deliveryBins(), accidentEntries, tally, outcomes);
    }

    private void releaseRowsBefore(long timeUs) {
        heldRows.sort(ROW_ORDER);
        heldRows.stream().filter(row -> row.timeUs() < timeUs).forEach(positions);
        heldRows.removeIf(row -> row.timeUs() < timeUs);
    }
}
