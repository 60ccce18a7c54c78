package io.roadcast.vehicle.model;

import io.roadcast.core.BadInputException;
import io.roadcast.core.plan.HazardCast;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.LanePlace;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Runs;
import io.roadcast.core.scenario.SpeedRange;
import io.roadcast.core.trace.Track;
import io.roadcast.core.wire.WireReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Generated hazardous vehicles. Each drives its main road to the end and leaves. New ones set out on a timetable, which
 * keeps the asked number on the road on average and needs no word from the zone at the far end.
 */
final class HazardTraffic implements Population {

    /**
     * The vehicles of one hazard entry on one road. Vehicle {@code n} is timed to set out {@code n - lead} headways
     * after the start of the run, so the first {@code count} are already on their way.
     */
    private record Line(int hazard, List<Link> route, RoadDrive.Style style, int count, double lead, double spacingM) {

        /** The first vehicle that has not set out before a time. */
        long firstNotBefore(long timeUs) {
            return Math.max(count, (long) Math.ceil(lead + style.wander().meanMps() * timeUs / 1e6 / spacingM));
        }
    }

    private final RunPlan plan;
    private final List<Line> lines = new ArrayList<>();
    private final long firstId;

    /** The entries whose vehicle stands at a place. These have the first ids. */
    private final List<Integer> standing = new ArrayList<>();

    private final RoadDrive.Style standingStyle;

    HazardTraffic(RunPlan plan) {
        this.plan = plan;
        firstId = firstFreeId(plan.tracks());
        RandomStream random = new RandomStream(plan.scenario().seed(), "hazard line");
        for (int hazard = 0; hazard < plan.hazards().size(); hazard++) {
            for (HazardCast.Posting posting : plan.hazards().get(hazard).postings()) {
                if (posting.count() > 0) {
                    lines.add(line(hazard, posting, random));
                }
            }
        }
        for (int hazard = 0; hazard < plan.hazards().size(); hazard++) {
            if (plan.hazards().get(hazard).stand().isPresent()) {
                standing.add(hazard);
            }
        }
        SpeedWander still = new SpeedWander(
                0, new SpeedRange(0, 0), Optional.empty(), plan.scenario().durationUs());
        standingStyle = new RoadDrive.Style(plan, still, (link, vehicle, linksDone) -> null);
        for (Line line : lines) {
            if (line.firstNotBefore(plan.scenario().durationUs()) * lines.size() + standing.size()
                    >= FreeTraffic.FIRST_ID) {
                throw new BadInputException("hazards: the run would need more than " + (FreeTraffic.FIRST_ID - 1)
                        + " ids for hazardous vehicles. Ask for fewer, or for a shorter run.");
            }
        }
    }

    /**
     * The start of the lowest gap among the trace's ids that is wide enough. It lies far below the ids of named
     * vehicles, so a recording gives each hazard its own id again, and shifts no other.
     */
    private static long firstFreeId(List<Track> tracks) {
        long first = 1;
        for (long taken : tracks.stream().mapToLong(Track::id).sorted().toArray()) {
            first = taken < first + FreeTraffic.FIRST_ID ? taken + 1 : first;
        }
        return first;
    }

    private Line line(int hazard, HazardCast.Posting posting, RandomStream random) {
        List<List<Link>> directions = posting.road().directions();
        List<Link> route = directions.get(random.below(directions.size(), lines.size(), 0));
        SpeedWander wander = new SpeedWander(
                plan.scenario().seed(),
                plan.hazards().get(hazard).spec().speed(),
                Optional.empty(),
                plan.scenario().traffic().speedPeriodUs());
        RoadDrive.Navigator toTheEnd =
                (link, vehicle, linksDone) -> linksDone + 1 < route.size() ? route.get(linksDone + 1) : null;
        return new Line(
                hazard,
                route,
                new RoadDrive.Style(plan, wander, toTheEnd),
                posting.count(),
                posting.count() - 1 + random.uniform(lines.size(), 1),
                Runs.lengthM(route) / posting.count());
    }

    @Override
    public void enter(int zone, long step, Consumer<Entrant> entrants) {
        for (int index = 0; step == 0 && index < standing.size(); index++) {
            LanePlace place = plan.hazards().get(standing.get(index)).stand().orElseThrow();
            if (plan.zoning().zoneOf(place.link()) == zone) {
                entrants.accept(new Entrant(
                        firstId + index, standing.get(index), new RoadDrive(standingStyle, firstId + index, place)));
            }
        }
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (step > 0 && plan.zoning().zoneOf(line.route().get(0)) != zone) {
                continue;
            }
            long first = step == 0 ? 0 : line.firstNotBefore(plan.timeline().stepStartUs(step - 1));
            long end = line.firstNotBefore(plan.timeline().stepStartUs(step));
            for (long n = first; n < end; n++) {
                double alongM = Math.max(0, line.lead() - n) * line.spacingM();
                enterIfInZone(line, firstId + standing.size() + n * lines.size() + index, alongM, zone, entrants);
            }
        }
    }

    private void enterIfInZone(Line line, long id, double alongRouteM, int zone, Consumer<Entrant> entrants) {
        int linksDone = 0;
        double alongM = alongRouteM;
        while (linksDone + 1 < line.route().size()
                && alongM > line.route().get(linksDone).lengthM()) {
            alongM -= line.route().get(linksDone++).lengthM();
        }
        Link link = line.route().get(linksDone);
        if (plan.zoning().zoneOf(link) == zone) {
            entrants.accept(
                    new Entrant(id, line.hazard(), new RoadDrive(line.style(), id, id, link, linksDone, alongM)));
        }
    }

    @Override
    public Mobility readMobility(long id, WireReader in) {
        long number = id - firstId - standing.size();
        return RoadDrive.read(
                number < 0
                        ? standingStyle
                        : lines.get((int) (number % lines.size())).style(),
                id,
                in);
    }
}
