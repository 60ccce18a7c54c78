package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Conflict;
import io.roadcast.core.lane.Lane;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is where at the start of a step, on a zone's own roads and those that it watches. */
final class Occupancy {

    /** Files are kept in pages, so that a zone pays only for the part of the map that it sees. */
    private static final int PAGE_BITS = 8;

    private static final int PAGE = 1 << PAGE_BITS;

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

    private final @Nullable LaneFile[][] covering;
    private final @Nullable LaneFile[][] claims;
    private final @Nullable LaneFile[][] askers;
    private final List<LaneFile> used = new ArrayList<>();
    private final Int2DoubleMap searched = new Int2DoubleOpenHashMap();

    Occupancy(int lanes) {
        covering = new LaneFile[lanes / PAGE + 1][0];
        askers = new LaneFile[lanes / PAGE + 1][0];
        claims = new LaneFile[lanes / PAGE + 1][0];
    }

    void clear() {
        used.forEach(LaneFile::clear);
        used.clear();
    }

    void add(Body body) {
        Course course = body.course;
        int tail = body.tailIndex();
        double frontM = body.frontM;
        for (int index = body.at; index >= tail; index--) {
            open(covering, course.lanes()[index]).add(body, frontM, course.tickets()[index]);
            frontM += index > 0 ? course.lanes()[index - 1].lengthM() : 0;
        }
        if (body.indicates != 0 && !body.lane().isWay()) {
            int target = body.lane().index() + body.indicates;
            List<Lane> lanes = body.lane().road().lanes();
            if (target >= 0 && target < lanes.size()) {
                open(askers, lanes.get(target)).add(body, body.frontM, Course.NO_TICKET);
            }
        }
        for (int index = course.lastClaimed(); index >= tail; index--) {
            if (course.isClaimed(index)) {
                open(claims, course.lanes()[index]).add(body, -body.distanceToM(index), course.tickets()[index]);
            }
        }
    }

    private LaneFile open(@Nullable LaneFile[][] pages, Lane lane) {
        int page = lane.id() >> PAGE_BITS;
        if (pages[page].length == 0) {
            pages[page] = new LaneFile[PAGE];
        }
        LaneFile file = pages[page][lane.id() % PAGE];
        if (file == null) {
            file = new LaneFile();
            pages[page][lane.id() % PAGE] = file;
        }
        if (file.size() == 0) {
            used.add(file);
        }
        return file;
    }

    LaneFile on(Lane lane) {
        return find(covering, lane);
    }

    /** Those in the lanes beside one who ask to be let in. */
    LaneFile askersFor(Lane lane) {
        return find(askers, lane);
    }

    LaneFile claimsOf(Lane way) {
        return find(claims, way);
    }

    private static LaneFile find(@Nullable LaneFile[][] pages, Lane lane) {
        LaneFile[] page = pages[lane.id() >> PAGE_BITS];
        LaneFile file = page.length == 0 ? null : page[lane.id() % PAGE];
        return file == null ? LaneFile.EMPTY : file;
    }

    /** Finds the nearest vehicle ahead of a place on a course: anywhere in the same lane, and beyond it within sight. */
    void findLeader(long id, Course course, int at, double frontM, double sightM, Lead lead) {
        lead.body = null;
        lead.gapM = Double.POSITIVE_INFINITY;
        double startM = -frontM;
        for (int index = at; index < course.lanes().length && startM < Math.min(sightM, lead.gapM); index++) {
            Lane lane = course.lanes()[index];
            LaneFile file = on(lane);
            int rank = index == at ? file.firstAhead(frontM, id) : 0;
            while (rank < file.size() && (file.body(rank).id == id || (index > at && isJoining(file, rank, lane)))) {
                rank++;
            }
            if (rank < file.size()) {
                lead.offer(file.body(rank), startM + file.backM(rank), true);
            }
            offerForks(id, lane, startM, lead);
            startM += lane.lengthM();
        }
    }

    /** One whose back is still on another way is beside the driver's path. The claims put the two in order. */
    private static boolean isJoining(LaneFile file, int rank, Lane lane) {
        return file.backM(rank) < 0 && file.body(rank).course.indexOf(lane, 0) > 0;
    }

    private void offerForks(long id, Lane way, double startM, Lead lead) {
        for (Conflict conflict : way.conflicts()) {
            if (conflict.kind() == Conflict.Kind.FORK && -startM < conflict.toM()) {
                LaneFile file = on(conflict.foe());
                int rank = file.firstAhead(-startM, id);
                if (rank < file.size() && file.backM(rank) < conflict.foeToM()) {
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
            int index = body.lane().id() == lane.id() ? body.course.indexOf(target, body.at + 1) : -1;
            Verdict verdict = index < 0 ? Verdict.GO_ON : judge.judge(body, index, body.distanceToM(index));
            if (verdict != Verdict.GO_ON) {
                return verdict == Verdict.FOUND;
            }
        }
        return searchBefore(lane, endM + lane.lengthM(), target, withinM, judge);
    }
}
