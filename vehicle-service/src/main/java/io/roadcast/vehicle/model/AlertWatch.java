package io.roadcast.vehicle.model;

import io.roadcast.api.Point;
import io.roadcast.core.message.GroundTruth.Due;
import io.roadcast.core.message.HazardMotions.Pass;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Perception.Sighting;
import io.roadcast.core.plan.Alert;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.Ruler;
import io.roadcast.core.space.MotionGrid;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Finds, for one zone, who reports each regional alert and who enters its safety radius. */
final class AlertWatch {

    private static final long NEVER = Long.MAX_VALUE;

    /** How far the place is looked for around a vehicle that may pass it. */
    static final double PASS_REACH_M = Alert.PASSING_M + Ruler.MAX_SHORTCUT_M;

    private final RunPlan plan;
    private final int zone;

    /** Those that can concern the zone. */
    private final List<Alert> alerts = new ArrayList<>();

    private int alertsSeen;

    /** The alerts that somebody has passed. Every zone near one sees the same passes, and so agrees on the first. */
    private BitSet passed = new BitSet();

    AlertWatch(RunPlan plan, int zone) {
        this.plan = plan;
        this.zone = zone;
    }

    /** The plan gains those that are injected. */
    private List<Alert> alerts() {
        List<Alert> all = plan.alerts();
        if (alertsSeen < all.size()) {
            all.subList(alertsSeen, all.size()).stream()
                    .filter(alert -> alert.reporter().isPresent()
                            || isNear(
                                    plan,
                                    zone,
                                    alert,
                                    Math.max(PASS_REACH_M, alert.region().safetyRadiusM() + Ruler.MAX_SHORTCUT_M)))
                    .forEach(alerts::add);
            alertsSeen = all.size();
        }
        return alerts;
    }

    static boolean isNear(RunPlan plan, int zone, Alert alert, double distanceM) {
        return plan.zoning().isNear(zone, alert.place().xM(), alert.place().yM(), distanceM + plan.maxMoveM());
    }

    /** The zone's equipped vehicles that pass an alert which has yet to be reported. */
    List<Pass> passes(long step, ZoneView zone) {
        List<Pass> passes = new ArrayList<>();
        for (Alert alert : alerts()) {
            if (alert.reporter().isEmpty() && !passed.get(alert.index()) && isActive(alert, step)) {
                forEachNear(alert, Alert.PASSING_M, zone, row -> {
                    long atUs = zone.vehicle(row).equipped
                            ? firstWithin(alert, Alert.PASSING_M, zone.motions(), row)
                            : NEVER;
                    if (atUs != NEVER) {
                        passes.add(new Pass(alert.index(), zone.motions().id(row), atUs));
                    }
                });
            }
        }
        return passes;
    }

    /** Adds a step's reports and due times, given the passes in this zone and around it. */
    void watch(long step, ZoneView zone, List<Pass> passes, List<Sighting> sightings, List<Due> dues) {
        for (Alert alert : alerts()) {
            if (!isActive(alert, step)) {
                continue;
            }
            Optional<Pass> report = report(alert, passes);
            int reporterRow =
                    report.map(pass -> zone.motions().rowOf(pass.vehicle())).orElse(-1);
            boolean reportsHere = reporterRow >= 0
                    && zone.motions().existsAt(reporterRow, report.orElseThrow().atUs());
            double safetyM = alert.region().safetyRadiusM();
            if (reportsHere) {
                Pass pass = report.orElseThrow();
                if (zone.vehicle(reporterRow).equipped) {
                    sightings.add(new Sighting(pass.vehicle(), true, alert.reportAt(pass.atUs())));
                }
                // One that knows first-hand by the time it is inside needs no warning.
                if (pass.atUs() <= firstWithin(alert, safetyM, zone.motions(), reporterRow)) {
                    zone.vehicle(reporterRow).meet(alert.id());
                }
            }
            forEachNear(alert, safetyM, zone, row -> score(alert, zone, row, dues));
        }
    }

    private Optional<Pass> report(Alert alert, List<Pass> passes) {
        if (alert.reporter().isPresent()) {
            return alert.reporter()
                    .map(track -> new Pass(alert.index(), track.id(), Math.max(alert.startUs(), track.firstUs())));
        }
        Optional<Pass> first = passes.stream()
                .filter(pass -> pass.alert() == alert.index())
                .min(Comparator.comparingLong(Pass::atUs).thenComparingLong(Pass::vehicle));
        first.ifPresent(pass -> passed.set(alert.index()));
        return first;
    }

    private void score(Alert alert, ZoneView zone, int row, List<Due> dues) {
        VehicleActor vehicle = zone.vehicle(row);
        if (!vehicle.isVehicle() || vehicle.hasMet(alert.id())) {
            return;
        }
        long dueUs = firstWithin(alert, alert.region().safetyRadiusM(), zone.motions(), row);
        if (dueUs != NEVER
                && vehicle.meet(alert.id())
                && dueUs >= plan.scenario().measure().fromUs()) {
            dues.add(zone.due(row, alert.id(), alert.name(), dueUs));
        }
    }

    private boolean isActive(Alert alert, long step) {
        return alert.startUs() < plan.timeline().stepEndUs(step)
                && alert.region().untilUs() >= plan.timeline().stepStartUs(step);
    }

    private static void forEachNear(Alert alert, double radiusM, ZoneView zone, IntConsumer rows) {
        zone.grid().forEachCandidate(alert.place().xM(), alert.place().yM(), radiusM + Ruler.MAX_SHORTCUT_M, rows);
    }

    /** The first microsecond of a leg at which the alert is active and the vehicle within a radius along roads. */
    private static long firstWithin(Alert alert, double radiusM, Motions motions, int row) {
        long outsideUs = Math.max(motions.fromUs(row), alert.startUs());
        long lastUs = Math.min(motions.untilUs(row) - 1, alert.region().untilUs());
        if (outsideUs > lastUs) {
            return NEVER;
        }
        if (isWithin(alert, radiusM, motions, row, outsideUs)) {
            return outsideUs;
        }
        // It may cross a small radius within the leg, so its nearest approach is tried as well as its end.
        long insideUs = Math.max(outsideUs, Math.min(lastUs, nearestApproachUs(alert.place(), motions, row)));
        if (insideUs == outsideUs || !isWithin(alert, radiusM, motions, row, insideUs)) {
            if (insideUs == lastUs || !isWithin(alert, radiusM, motions, row, lastUs)) {
                return NEVER;
            }
            insideUs = lastUs;
        }
        while (insideUs - outsideUs > 1) {
            long middleUs = (outsideUs + insideUs) / 2;
            if (isWithin(alert, radiusM, motions, row, middleUs)) {
                insideUs = middleUs;
            } else {
                outsideUs = middleUs;
            }
        }
        return insideUs;
    }

    private static boolean isWithin(Alert alert, double radiusM, Motions motions, int row, long timeUs) {
        double distanceM = alert.ruler().toM(motions.xM(row, timeUs), motions.yM(row, timeUs), motions.headingDeg(row));
        return distanceM <= radiusM + MotionGrid.EDGE_TOLERANCE_M;
    }

    private static long nearestApproachUs(Point place, Motions motions, int row) {
        double dx = motions.endXM(row) - motions.startXM(row);
        double dy = motions.endYM(row) - motions.startYM(row);
        double towards = (place.xM() - motions.startXM(row)) * dx + (place.yM() - motions.startYM(row)) * dy;
        double share = towards <= 0 ? 0 : Math.min(1, towards / (dx * dx + dy * dy));
        return motions.fromUs(row) + Math.round(share * (motions.untilUs(row) - motions.fromUs(row)));
    }

    void save(WireWriter out) {
        out.writeBytes(passed.toByteArray());
    }

    void restore(WireReader in) {
        passed = BitSet.valueOf(in.readBytes());
    }
}
