package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.Road;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The roads that a vehicle has yet to drive, from the one it is on, and which of their lanes suit it. */
final class Itinerary {

    /** The cost of a turn from the wrong lane. A lane change costs a little over 1. */
    private static final double WRONG_LANE = 20;

    private static final int MAX_DETOUR_DRAWS = 30;
    private static final double UNUSABLE = 1e6;
    private static final double CHANGE_ROOM_M = 10;
    private static final double EASY_CHANGE_M = 100;

    /** A change that is put off costs this much more for each road. */
    private static final double DELAY_COST = 0.05;

    private static final double[] UNKNOWN = {};

    private final Town town;
    private final long id;
    private final Driver driver;
    private final boolean wanders;
    private final IntArrayList roads;

    /** How many turns a wanderer has drawn. */
    private long draws;

    /**
     * By road and lane, the cost of the way ahead: for one who leaves the present road from that lane, and for one who
     * enters a later road in it and may still change. Empty until needed.
     */
    private double[] costs = UNKNOWN;

    /** The most lanes that any of those roads has. */
    private int width;

    Itinerary(Town town, long id, Driver driver, int[] roads, boolean wanders) {
        this.town = town;
        this.id = id;
        this.driver = driver;
        this.roads = new IntArrayList(roads);
        this.wanders = wanders;
    }

    boolean wanders() {
        return wanders;
    }

    Road road(int ahead) {
        return town.lanes.roads().get(roads.getInt(ahead));
    }

    void enterNextRoad() {
        roads.removeInt(0);
        costs = UNKNOWN;
    }

    /** A wanderer draws its way on afresh, until it avoids a road. There may be no way that does. */
    void avoid(Road full) {
        for (int draw = 0;
                draw < MAX_DETOUR_DRAWS && roads.subList(1, roads.size()).contains(full.id());
                draw++) {
            roads.size(1);
            roadsInView();
        }
        costs = UNKNOWN;
    }

    /** The cost of the way ahead from a lane of the present road. */
    double laneCost(int laneIndex) {
        weighIfUnknown();
        return costs[laneIndex];
    }

    /** Whether a road is long enough for this vehicle to change lanes on it. */
    boolean hasRoomToChange(int road) {
        return town.turns.lengthM(road) >= driver.lengthM() + CHANGE_ROOM_M;
    }

    /** The course of a vehicle that is wholly in a lane of the present road. */
    Course courseFrom(Lane lane) {
        return extended(Course.unclaimed(town.table, lane), 0, 0, 0);
    }

    /**
     * Keeps part of a course, and plans the rest anew.
     *
     * @param last a road's lane, so many roads {@code ahead} of the present one
     */
    Course extended(Course course, int first, int last, int ahead) {
        weighIfUnknown();
        Turns turns = town.turns;
        int count = costs.length / width;
        int[] ids = new int[2 * count];
        int added = 0;
        int laneIndex = course.lane(last).index();
        for (int next = ahead + 1; next < count; next++) {
            int road = roads.getInt(next - 1);
            int best = -1;
            double least = UNUSABLE;
            for (int turn = turns.first(road); turn < turns.end(road); turn = Turns.after(turn)) {
                if (turns.fromIndex(turn) == laneIndex && cost(turn, next) < least) {
                    best = turn;
                    least = cost(turn, next);
                }
            }
            if (best < 0) {
                throw new IllegalStateException(
                        "vehicle " + id + " has no way from " + road(next - 1).name());
            }
            ids[added++] = turns.way(best);
            ids[added++] = turns.toLane(best);
            laneIndex = turns.toIndex(best);
        }
        return course.continued(first, last, ids, added);
    }

    private double cost(int turn, int next) {
        Turns turns = town.turns;
        return turns.leadsTo(turn, roads.getInt(next), driver.vehicleClass())
                ? (turns.isImproper(turn) ? WRONG_LANE : 0) + costs[next * width + turns.toIndex(turn)]
                : UNUSABLE;
    }

    private void weighIfUnknown() {
        if (costs.length == 0) {
            int count = roadsInView();
            width = 1;
            for (int ahead = 0; ahead < count; ahead++) {
                width = Math.max(width, town.turns.lanes(roads.getInt(ahead)));
            }
            costs = new double[count * width];
            double[] leaving = new double[width];
            for (int ahead = count - 1; ahead >= 0; ahead--) {
                weighLeaving(ahead, ahead + 1 == count, leaving);
                weighEntering(ahead, leaving);
            }
        }
    }

    private int roadsInView() {
        int count = 1;
        for (double beyondM = 0; beyondM < town.planningM; beyondM += town.turns.lengthM(roads.getInt(count++))) {
            if (count == roads.size()) {
                int next = wanders ? town.wandering.after(roads.getInt(count - 1), id, draws++) : -1;
                if (next < 0) {
                    break;
                }
                roads.add(next);
            }
        }
        return count;
    }

    private void weighLeaving(int ahead, boolean isLast, double[] leaving) {
        Turns turns = town.turns;
        int road = roads.getInt(ahead);
        for (int lane = 0; lane < turns.lanes(road); lane++) {
            leaving[lane] = isLast && turns.laneAdmits(road, lane, driver.vehicleClass()) ? 0 : UNUSABLE;
        }
        for (int turn = turns.first(road); !isLast && turn < turns.end(road); turn = Turns.after(turn)) {
            leaving[turns.fromIndex(turn)] = Math.min(leaving[turns.fromIndex(turn)], cost(turn, ahead + 1));
        }
    }

    private void weighEntering(int ahead, double[] leaving) {
        int road = roads.getInt(ahead);
        int lanes = town.turns.lanes(road);
        boolean mayChange = ahead > 0 && lanes > 1 && hasRoomToChange(road);
        double change = 1 + EASY_CHANGE_M / town.turns.lengthM(road) + DELAY_COST * ahead;
        for (int lane = 0; lane < lanes; lane++) {
            double least = leaving[lane];
            for (int other = 0; mayChange && other < lanes; other++) {
                least = Math.min(least, leaving[other] + Math.abs(lane - other) * change);
            }
            costs[ahead * width + lane] = least;
        }
    }

    void write(WireWriter out) {
        out.writeBoolean(wanders);
        out.writeLongs(roads.intStream().asLongStream().toArray());
        out.writeLong(draws);
    }

    static Itinerary read(Town town, long id, Driver driver, WireReader in) {
        boolean wanders = in.readBoolean();
        int[] roads = Arrays.stream(in.readLongs()).mapToInt(road -> (int) road).toArray();
        Itinerary itinerary = new Itinerary(town, id, driver, roads, wanders);
        itinerary.draws = in.readLong();
        return itinerary;
    }
}
