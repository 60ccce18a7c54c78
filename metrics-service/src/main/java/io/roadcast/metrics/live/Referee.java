package io.roadcast.metrics.live;

import io.roadcast.api.Point;
import io.roadcast.core.live.Fix;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.LiveSpec;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Decides what becomes of the reports that arrive at one moment. */
final class Referee {

    /** Every zone is sent every fix. */
    static final int MAX_VEHICLES = 50_000;

    /** A vehicle's last accepted report, and the step in which that took effect. */
    record Last(long step, long reportedMs, Point place) {}

    /**
     * When reports arrive.
     *
     * @param step the one in which they take effect
     */
    record Moment(long step, long nowMs, long beganMs) {}

    final List<Fix> fixes = new ArrayList<>();
    final Map<String, Last> accepted = new TreeMap<>();
    final Map<Fate, Long> fates = new EnumMap<>(Fate.class);

    private final RunPlan plan;
    private final LiveSpec rules;
    private final Moment moment;
    private final Map<String, Last> before;
    private long vehicles;

    /** @param vehicles how many fed ones the run has */
    Referee(RunPlan plan, Moment moment, Map<String, Last> before, long vehicles) {
        this.plan = plan;
        this.moment = moment;
        this.before = before;
        this.vehicles = vehicles;
        rules = plan.scenario().live().orElseThrow();
    }

    /** Among themselves they may be in any order. */
    void judge(List<Report> reports) {
        reports.stream()
                .sorted((one, other) -> Long.compare(timeMs(one), timeMs(other)))
                .forEach(report -> fates.merge(judge(report), 1L, Long::sum));
    }

    private long timeMs(Report report) {
        double timeMs = report.timeMs().orElse((double) moment.nowMs());
        return Math.round(timeMs < Report.LEAST_EPOCH_MS ? timeMs + (double) moment.beganMs() : timeMs);
    }

    private Fate judge(Report report) {
        long timeMs = timeMs(report);
        Optional<Last> last =
                Optional.ofNullable(accepted.getOrDefault(report.vehicle(), before.get(report.vehicle())));
        if (last.isPresent() && timeMs <= last.get().reportedMs()) {
            return timeMs == last.get().reportedMs() ? Fate.DOUBLED : Fate.OUT_OF_ORDER;
        }
        if (Math.abs(moment.nowMs() - timeMs) > rules.lateAfterUs() / 1000) {
            return timeMs < moment.nowMs() ? Fate.LATE : Fate.EARLY;
        }
        Optional<Point> place = report.place()
                .map(exact -> new Point(toThousandths(exact.xM()), toThousandths(exact.yM())))
                .filter(point -> plan.roadSpots().locate(point, Double.NaN).isPresent());
        if (place.isEmpty()) {
            return Fate.OFF_MAP;
        }
        Optional<Last> present = last.filter(known -> moment.step()
                < known.step() + rules.silenceSteps(plan.scenario().stepUs()));
        double speedMps = present.map(
                        known -> known.place().distanceTo(place.get()) * 1000 / (timeMs - known.reportedMs()))
                .orElse(0.0);
        if (speedMps > rules.topSpeedMps()) {
            return Fate.TOO_FAST;
        }
        if (present.isEmpty() && vehicles++ >= MAX_VEHICLES) {
            return Fate.TOO_MANY;
        }
        accepted.put(report.vehicle(), new Last(moment.step(), timeMs, place.get()));
        fixes.add(new Fix(
                moment.step(),
                report.vehicle(),
                place.get().xM(),
                place.get().yM(),
                toThousandths(speedMps),
                present.isEmpty()));
        return Fate.ACCEPTED;
    }

    /** Short in the log, and back from it exactly. Adding zero does away with -0. */
    private static double toThousandths(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }
}
