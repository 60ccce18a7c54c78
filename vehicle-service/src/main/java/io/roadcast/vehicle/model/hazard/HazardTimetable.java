package io.roadcast.vehicle.model.hazard;

import io.roadcast.core.BadInputException;
import io.roadcast.core.plan.HazardCast;
import io.roadcast.core.plan.Injection;
import io.roadcast.core.plan.Injections;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.road.Link;
import io.roadcast.core.road.Runs;
import io.roadcast.core.scenario.HazardSpec;
import io.roadcast.core.scenario.Placement;
import io.roadcast.core.scenario.SpeedRange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Generated hazardous vehicles. Each drives its main road to the end and leaves. New ones set out on a timetable, which
 * keeps the asked number on the road on average and needs no word from the zone at the far end.
 */
public final class HazardTimetable {

    /** Ordinary generated vehicles have the ids from here on, so that adding a hazard leaves theirs as they were. */
    public static final long FIRST_ORDINARY_ID = Injections.FIRST_ORDINARY_ID;

    /**
     * The vehicles of one hazard entry on one road. Vehicle {@code n} is timed to set out {@code n - lead} headways
     * after the start of the run, so the first {@code count} are already on their way.
     */
    public record Line(int hazard, List<Link> route, double meanMps, int count, double lead, double spacingM) {

        /** The first vehicle that has not set out before a time. */
        long firstNotBefore(long timeUs) {
            return Math.max(count, (long) Math.ceil(lead + meanMps * timeUs / 1e6 / spacingM));
        }
    }

    /** Takes a vehicle that is due. */
    public interface Starter {
        void setOut(long id, double alongRouteM);
    }

    private final RunPlan plan;
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> standing;
    private final long firstId;
    private final long firstStep;

    /** Takes the ids of the vehicles that a trace or trips bring. */
    public HazardTimetable(RunPlan plan, LongStream takenIds) {
        this(plan, IntStream.range(0, plan.hazards().size()).boxed().toList(), firstFreeId(takenIds), 0);
        for (Line line : lines) {
            if (line.firstNotBefore(plan.scenario().durationUs()) * lines.size() + standing.size()
                    >= FIRST_ORDINARY_ID) {
                throw new BadInputException("hazards: the run would need more than " + (FIRST_ORDINARY_ID - 1)
                        + " ids for hazardous vehicles. Ask for fewer, or for a shorter run.");
            }
        }
    }

    /** That of an injected hazard, whose first step is to it what the start of the run is to the others. */
    public HazardTimetable(RunPlan plan, Injection injection) {
        this(plan, List.of(injection.index()), injection.firstId(), injection.firstStep());
    }

    private HazardTimetable(RunPlan plan, List<Integer> hazards, long firstId, long firstStep) {
        this.plan = plan;
        this.firstId = firstId;
        this.firstStep = firstStep;
        RandomStream random =
                new RandomStream(plan.scenario().seed(), "hazard line" + (firstStep == 0 ? "" : " " + firstId));
        for (int hazard : hazards) {
            for (HazardCast.Posting posting : plan.hazard(hazard).postings()) {
                if (posting.count() > 0) {
                    lines.add(line(hazard, posting, random));
                }
            }
        }
        standing = hazards.stream()
                .filter(hazard -> plan.hazard(hazard).stand().isPresent())
                .toList();
    }

    /**
     * The start of the lowest gap among the ids that is wide enough. It lies far below the ids of named vehicles, so a
     * recording gives each hazard its own id again, and shifts no other.
     */
    private static long firstFreeId(LongStream takenIds) {
        long first = 1;
        for (long taken : takenIds.sorted().toArray()) {
            first = taken < first + FIRST_ORDINARY_ID ? taken + 1 : first;
        }
        return first;
    }

    private Line line(int hazard, HazardCast.Posting posting, RandomStream random) {
        List<List<Link>> directions = posting.road().directions();
        List<Link> route = directions.get(random.below(directions.size(), lines.size(), 0));
        SpeedRange speed = plan.hazard(hazard).spec().speed();
        return new Line(
                hazard,
                route,
                (speed.minMps() + speed.maxMps()) / 2,
                posting.count(),
                posting.count() - 1 + random.uniform(lines.size(), 1),
                Runs.lengthM(route) / posting.count());
    }

    public List<Line> lines() {
        return lines;
    }

    /** The entries whose vehicle stands at a place, or sets out from one. These have the first ids. */
    public List<Integer> standing() {
        return standing;
    }

    public long standingId(int index) {
        return firstId + index;
    }

    /** The step in which one of those is due. */
    public long standingStep(int index) {
        HazardSpec spec = plan.hazard(standing.get(index)).spec();
        return spec.placement() instanceof Placement.From
                ? Math.max(firstStep, spec.startUs() / plan.scenario().stepUs())
                : firstStep;
    }

    /** The step in which the lines' first vehicles are put along their roads. */
    public long firstStep() {
        return firstStep;
    }

    /** Reports a line's vehicles that are due by the start of a step. */
    public void forEachDue(int index, long step, Starter starter) {
        Line line = lines.get(index);
        long first = step == firstStep ? 0 : line.firstNotBefore(plan.timeline().stepStartUs(step - firstStep - 1));
        long end = line.firstNotBefore(plan.timeline().stepStartUs(step - firstStep));
        for (long n = first; n < end; n++) {
            starter.setOut(
                    firstId + standing.size() + n * lines.size() + index,
                    Math.max(0, line.lead() - n) * line.spacingM());
        }
    }

    /** Which of those at a place a vehicle is. */
    public int standingIndexOf(long id) {
        return (int) (id - firstId);
    }

    /** The line of a generated hazard, or -1 for one that stands at a place. */
    public int lineOf(long id) {
        long number = id - firstId - standing.size();
        return number < 0 ? -1 : (int) (number % lines.size());
    }

    /** The entry that a vehicle plays, or -1 if the id is not one of a generated hazard. */
    public int hazardOf(long id) {
        long number = id - firstId;
        if (number >= 0 && number < standing.size()) {
            return standing.get((int) number);
        }
        return number < 0 || (firstStep == 0 && number >= FIRST_ORDINARY_ID - 1) || lines.isEmpty()
                ? -1
                : lines.get(lineOf(id)).hazard();
    }
}
