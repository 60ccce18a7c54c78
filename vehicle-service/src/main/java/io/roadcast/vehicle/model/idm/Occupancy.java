package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Conflict;
import io.roadcast.core.lane.Lane;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is where at the start of a step, on a zone's own roads and those that it watches. */
final class Occupancy {

    private static final int NO_ROW = -1;

    enum Verdict {
        FOUND,
        GO_ON,
        /** Nobody behind this one in its lane matters. */
        SHIELDS
    }

    /** Judges a vehicle that is heading for a lane. */
    interface Judge {
        /** The lane is part {@code index} of the vehicle's course, and starts so far from its front. */
        Verdict judge(Body body, int index, double distanceM);
    }

    /** What a driver finds ahead. One is filled in again and again. */
    static final class Lead {
        @Nullable
        Body body;

        double gapM;

        /** Whether it is in the driver's own path, and not just beside it where two ways fork. */
        boolean inPath;

        void offer(Body other, double otherGapM, boolean otherInPath) {
            if (otherGapM < gapM) {
                body = other;
                gapM = otherGapM;
                inPath = otherInPath;
            }
        }
    }

    final Foes foes;

    private final LaneFiles covering;
    private final LaneFiles claims;
    private final LaneFiles askers;

    /** By the lane that the ways leave. */
    private final Knots coveredForks;

    private final Knots coveredKnots;
    private final Knots claimedKnots;
    private final IntArrayList involved = new IntArrayList();
    private final Batches batches = new Batches();
    private final LongSet struck = new LongOpenHashSet();
    private final Int2DoubleMap searched = new Int2DoubleOpenHashMap();

    Occupancy(LaneTable table, Foes foes) {
        this.foes = foes;
        covering = new LaneFiles(table.laneCount());
        claims = new LaneFiles(table.laneCount());
        askers = new LaneFiles(table.laneCount());
        coveredForks = new Knots(table.laneCount());
        coveredKnots = new Knots(table.knotCount);
        claimedKnots = new Knots(table.knotCount);
    }

    /** Forgets all others. */
    void fill(List<Body> watched, List<Body> own) {
        List<LaneFiles> all = List.of(covering, claims, askers);
        all.forEach(LaneFiles::clear);
        List.of(coveredForks, coveredKnots, claimedKnots).forEach(Knots::clear);
        struck.clear();
        addAll(watched, false);
        addAll(own, true);
        all.forEach(LaneFiles::sort);
    }

    private void addAll(List<Body> bodies, boolean own) {
        involved.clear();
        for (int index = 0; index < bodies.size(); index++) {
            Body body = bodies.get(index);
            if (body.plainLaneId == Body.NOT_PLAIN) {
                involved.add(index);
            } else {
                covering.add(body.plainLaneId, body, body.frontM, own ? index : NO_ROW);
            }
        }
        batches.forEach(involved, bodies, index -> add(bodies.get(index), own ? index : NO_ROW));
    }

    /** The indexes of the own bodies, lane by lane. Those in one lane look at much the same things. */
    int[] inLaneOrder(int count) {
        int[] order = new int[count];
        for (int entry = 0, found = 0; found < count; entry++) {
            if (covering.tags[entry] != NO_ROW) {
                order[found++] = (int) covering.tags[entry];
            }
        }
        return order;
    }

    /** Whether another ran into this vehicle in the last step. */
    boolean wasStruck(long id) {
        return !struck.isEmpty() && struck.contains(id);
    }

    private void add(Body body, int row) {
        if (body.struck != Body.NOBODY) {
            struck.add(body.struck);
        }
        Course course = body.course;
        int tail = body.tailIndex();
        double frontM = body.frontM;
        for (int index = body.at; index >= tail; index--) {
            if (course.hasConflicts(index) && !covering.has(course.id(index))) {
                coveredKnots.use(course.knot(index));
                coveredForks.use(foes.fromId(course, index));
            }
            covering.add(course.id(index), body, frontM, index == body.at ? row : NO_ROW);
            frontM += index > tail ? course.lengthM(index - 1) : 0;
        }
        if (body.indicates != 0 && !course.isWay(body.at)) {
            int target = body.lane().index() + body.indicates;
            List<Lane> lanes = body.lane().road().lanes();
            if (target >= 0 && target < lanes.size()) {
                askers.add(lanes.get(target).id(), body, body.frontM, Course.NO_TICKET);
            }
        }
        for (int index = course.lastClaimed(); index >= tail; index--) {
            if (course.isClaimed(index)) {
                if (!claims.has(course.id(index))) {
                    claimedKnots.use(course.knot(index));
                }
                claims.add(course.id(index), body, -body.distanceToM(index), course.ticket(index));
            }
        }
    }

    LaneFile on(Lane lane) {
        return on(lane.id());
    }

    LaneFile on(int laneId) {
        return covering.of(laneId);
    }

    /** Those in the lanes beside one who ask to be let in. */
    LaneFile askersFor(int laneId) {
        return askers.of(laneId);
    }

    LaneFile claimsOf(int wayId) {
        return claims.of(wayId);
    }

    /** False only if nobody is on a way that conflicts with this part of a course. */
    boolean mayHaveFoe(Course course, int index) {
        return course.hasConflicts(index)
                && coveredKnots.hasAnother(course.knot(index), covering.has(course.id(index)));
    }

    /** The same for claims. */
    boolean mayHaveRival(Course course, int index) {
        return course.hasConflicts(index) && claimedKnots.hasAnother(course.knot(index), claims.has(course.id(index)));
    }

    /** Finds the nearest vehicle ahead of a place on a course: anywhere in the same lane, and beyond it within sight. */
    void findLeader(long id, Course course, int at, double frontM, double sightM, Lead lead) {
        lead.body = null;
        lead.gapM = Double.POSITIVE_INFINITY;
        double startM = -frontM;
        for (int index = at; index < course.size() && startM < sightM && startM < lead.gapM; index++) {
            int laneId = course.id(index);
            LaneFile file = on(laneId);
            int rank = index == at ? file.firstAhead(frontM, id) : 0;
            while (rank < file.size() && (file.body(rank).id == id || (index > at && isJoining(file, rank, laneId)))) {
                rank++;
            }
            if (rank < file.size()) {
                lead.offer(file.body(rank), startM + file.backM(rank), true);
            }
            if (course.hasConflicts(index) && coveredForks.hasAnother(foes.fromId(course, index), file.size() > 0)) {
                offerForks(id, laneId, startM, lead);
            }
            startM += course.lengthM(index);
        }
    }

    /** One whose back is still on another way is beside the driver's path. The claims put the two in order. */
    private static boolean isJoining(LaneFile file, int rank, int laneId) {
        return file.backM(rank) < 0 && file.body(rank).course.indexOf(laneId, 0) > 0;
    }

    private void offerForks(long id, int wayId, double startM, Lead lead) {
        for (int entry = foes.first(wayId); entry < foes.end(wayId); entry++) {
            if (foes.isFork(entry) && covering.has(foes.id(entry))) {
                Conflict conflict = foes.conflict(wayId, entry);
                LaneFile file = on(foes.id(entry));
                int rank = file.firstAhead(-startM, id);
                if (-startM < conflict.toM() && rank < file.size() && file.backM(rank) < conflict.foeToM()) {
                    lead.offer(file.body(rank), startM + file.backM(rank), false);
                }
            }
        }
    }

    /** Whether the judge finds a vehicle among those that are heading for a lane, within a distance of its start. */
    boolean anyHeadingFor(Lane target, double withinM, Judge judge) {
        searched.clear();
        return searchBefore(target, 0, target, withinM, judge);
    }

    private boolean searchBefore(Lane lane, double soFarM, Lane target, double withinM, Judge judge) {
        if (lane.isWay()) {
            return search(lane.from(), soFarM, target, withinM, judge);
        }
        for (Lane way : lane.entries()) {
            if (search(way, soFarM, target, withinM, judge)) {
                return true;
            }
        }
        return false;
    }

    private boolean search(Lane lane, double endM, Lane target, double withinM, Judge judge) {
        if (endM > withinM || endM + 1 >= searched.getOrDefault(lane.id(), Double.POSITIVE_INFINITY)) {
            return false;
        }
        searched.put(lane.id(), endM);
        LaneFile file = on(lane);
        for (int rank = file.size() - 1; rank >= 0 && endM + lane.lengthM() - file.frontM(rank) <= withinM; rank--) {
            Body body = file.body(rank);
            int index = body.laneId() == lane.id() ? body.course.indexOf(target.id(), body.at + 1) : -1;
            Verdict verdict = index < 0 ? Verdict.GO_ON : judge.judge(body, index, body.distanceToM(index));
            if (verdict != Verdict.GO_ON) {
                return verdict == Verdict.FOUND;
            }
        }
        return searchBefore(lane, endM + lane.lengthM(), target, withinM, judge);
    }
}
