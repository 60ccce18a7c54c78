package io.roadcast.vehicle.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.Continuations;
import io.roadcast.core.road.LanePlace;
import io.roadcast.core.road.Link;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.SpeedRange;
import io.roadcast.core.wire.WireReader;
import io.roadcast.vehicle.model.hazard.HazardTimetable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Generated hazardous vehicles, in traffic where nobody minds anybody. */
final class HazardTraffic implements Population {

    private final RunPlan plan;
    private final HazardTimetable timetable;
    private final List<RoadDrive.Style> styles;
    private final List<RoadDrive.Style> standingStyles;

    HazardTraffic(RunPlan plan, HazardTimetable timetable) {
        this.plan = plan;
        this.timetable = timetable;
        styles = timetable.lines().stream().map(this::styleOf).toList();
        standingStyles = timetable.standing().stream()
                .map(hazard -> styleAtPlace(plan.hazard(hazard).spec()))
                .toList();
    }

    private RoadDrive.Style styleAtPlace(HazardSpec spec) {
        SpeedRange speed = spec.placement() instanceof Placement.From ? spec.speed() : new SpeedRange(0, 0);
        return new RoadDrive.Style(
                plan,
                wander(speed),
                (link, vehicle, linksDone) ->
                        Continuations.after(plan.network(), link).orElse(null));
    }

    /** Only an injected hazard can ask for more than the run was planned for. */
    private SpeedWander wander(SpeedRange speed) {
        double topMps = plan.topSpeedMps();
        return new SpeedWander(
                plan.scenario().seed(),
                new SpeedRange(Math.min(topMps, speed.minMps()), Math.min(topMps, speed.maxMps())),
                Optional.empty(),
                plan.scenario().traffic().speedPeriodUs());
    }

    private RoadDrive.Style styleOf(HazardTimetable.Line line) {
        SpeedWander wander = wander(plan.hazard(line.hazard()).spec().speed());
        List<Link> route = line.route();
        return new RoadDrive.Style(
                plan,
                wander,
                (link, vehicle, linksDone) -> linksDone + 1 < route.size() ? route.get(linksDone + 1) : null);
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        for (int index = 0; index < timetable.standing().size(); index++) {
            int hazard = timetable.standing().get(index);
            LanePlace place = plan.hazard(hazard).stand().orElseThrow();
            if (step == timetable.standingStep(index) && plan.zoning().zoneOf(place.link()) == zone) {
                long id = timetable.standingId(index);
                entrants.accept(new Entrant(id, hazard, new RoadDrive(standingStyles.get(index), id, place)));
            }
        }
        for (int index = 0; index < styles.size(); index++) {
            HazardTimetable.Line line = timetable.lines().get(index);
            if (step == timetable.firstStep()
                    || plan.zoning().zoneOf(line.route().get(0)) == zone) {
                timetable.forEachDue(index, step, (id, alongM) -> enterIfInZone(line, id, alongM, zone, entrants));
            }
        }
    }

    private void enterIfInZone(
            HazardTimetable.Line line, long id, double alongRouteM, int zone, Consumer<Entrant> entrants) {
        int linksDone = 0;
        double alongM = alongRouteM;
        while (linksDone + 1 < line.route().size()
                && alongM > line.route().get(linksDone).lengthM()) {
            alongM -= line.route().get(linksDone++).lengthM();
        }
        Link link = line.route().get(linksDone);
        if (plan.zoning().zoneOf(link) == zone) {
            entrants.accept(
                    new Entrant(id, line.hazard(), new RoadDrive(styleOf(id), id, id, link, linksDone, alongM)));
        }
    }

    private RoadDrive.Style styleOf(long id) {
        int line = timetable.lineOf(id);
        return line < 0 ? standingStyles.get(timetable.standingIndexOf(id)) : styles.get(line);
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        return RoadDrive.read(styleOf(id), id, in);
    }
}
