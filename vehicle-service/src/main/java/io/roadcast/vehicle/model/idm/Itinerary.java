package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.Road;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

    private final Town town;
    private final long id;
    private final Driver driver;
    private final boolean wanders;
    private final IntArrayList roads;

    /** How many turns a wanderer has drawn. */
    private long draws;

    /** By road and lane, the cost of the way ahead for one who leaves the road from that lane. Empty until needed. */
    private double[][] leaving = {};

    /** The same for one who enters the road in that lane, and may still change. */
    private double[][] entering = {};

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
        leaving = new double[0][];
    }

    /** A wanderer draws its way on afresh, until it avoids a road. There may be no way that does. */
    void avoid(Road full) {
        for (int draw = 0;
                draw < MAX_DETOUR_DRAWS && roads.subList(1, roads.size()).contains(full.id());
                draw++) {
            roads.size(1);
            roadsInView();
        }
        leaving = new double[0][];
    }

    /** The cost of the way ahead from each lane of the present road. */
    double[] laneCosts() {
        return costs()[0];
    }

    /** Whether a road is long enough for this vehicle to change lanes on it. */
    boolean hasRoomToChange(Road road) {
        return road.lengthM() >= driver.lengthM() + CHANGE_ROOM_M;
    }

    /** The course of a vehicle that is wholly in a lane of the present road. */
    Course courseFrom(Lane lane) {
        return extended(Course.unclaimed(lane), 0, 0, 0);
    }

    /**
     * Keeps part of a course, and plans the rest anew.
     *
     * @param last a road's lane, so many roads {@code ahead} of the present one
     */
    Course extended(Course course, int first, int last, int ahead) {
        List<Lane> lanes = new ArrayList<>(Arrays.asList(course.lanes()).subList(first, last + 1));
        for (int next = ahead + 1; next < costs().length; next++) {
            Lane best = null;
            for (Lane way : lanes.get(lanes.size() - 1).exits()) {
                if (cost(way, next) < UNUSABLE && (best == null || cost(way, next) < cost(best, next))) {
                    best = way;
                }
            }
            if (best == null) {
                throw new IllegalStateException(
                        "vehicle " + id + " has no way from " + road(next - 1).name());
            }
            lanes.add(best);
            lanes.add(best.to());
        }
        long[] tickets = new long[lanes.size()];
        Arrays.fill(tickets, Course.NO_TICKET);
        System.arraycopy(course.tickets(), first, tickets, 0, last + 1 - first);
        return new Course(lanes.toArray(Lane[]::new), tickets);
    }

    private double cost(Lane way, int next) {
        return way.to().road().id() == roads.getInt(next) && way.admits(driver.vehicleClass())
                ? (way.isImproper() ? WRONG_LANE : 0) + entering[next][way.to().index()]
                : UNUSABLE;
    }

    private double[][] costs() {
        if (leaving.length == 0) {
            int count = roadsInView();
            leaving = new double[count][];
            entering = new double[count][];
            for (int ahead = count - 1; ahead >= 0; ahead--) {
                weigh(ahead);
            }
        }
        return leaving;
    }

    private int roadsInView() {
        int count = 1;
        for (double beyondM = 0;
                beyondM < town.planningM;
                beyondM += road(count++).lengthM()) {
            if (count == roads.size()) {
                int next = wanders ? town.wandering.after(road(count - 1), id, draws++) : -1;
                if (next < 0) {
                    break;
                }
                roads.add(next);
            }
        }
        return count;
    }

    private void weigh(int ahead) {
        List<Lane> lanes = road(ahead).lanes();
        double[] fromLane = new double[lanes.size()];
        for (Lane lane : lanes) {
            double least = lane.admits(driver.vehicleClass()) && ahead + 1 == leaving.length ? 0 : UNUSABLE;
            for (int exit = 0; ahead + 1 < leaving.length && exit < lane.exits().length; exit++) {
                least = Math.min(least, cost(lane.exits()[exit], ahead + 1));
            }
            fromLane[lane.index()] = least;
        }
        leaving[ahead] = fromLane;
        entering[ahead] = fromLane.clone();
        double change = 1 + EASY_CHANGE_M / road(ahead).lengthM() + DELAY_COST * ahead;
        for (int lane = 0; hasRoomToChange(road(ahead)) && lane < fromLane.length; lane++) {
            for (int other = 0; other < fromLane.length; other++) {
                entering[ahead][lane] =
                        Math.min(entering[ahead][lane], fromLane[other] + Math.abs(lane - other) * change);
            }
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
