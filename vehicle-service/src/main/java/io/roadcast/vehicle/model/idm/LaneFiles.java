package io.roadcast.vehicle.model.idm;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The {@link LaneFile}s of one step. They share three arrays, so their size follows the vehicles and not the map. */
final class LaneFiles {

    /** Most look-ups are for an empty lane, and those end sooner in a sparse table. */
    private static final float LOAD_FACTOR = 0.4f;

    // File after file, once sorted.
    Body[] bodies = {};
    double[] frontsM = {};
    long[] tickets = {};

    // In the order of adding.
    private LaneFile[] addedFiles = {};
    private Body[] addedBodies = {};
    private double[] addedFrontsM = {};
    private long[] addedTickets = {};
    private int added;

    private final Int2ObjectOpenHashMap<LaneFile> byLane = new Int2ObjectOpenHashMap<>(16, LOAD_FACTOR);
    private final List<LaneFile> pool = new ArrayList<>();

    LaneFiles() {
        byLane.defaultReturnValue(new LaneFile(this));
    }

    void clear() {
        byLane.clear();
        added = 0;
    }

    void add(int laneId, Body body, double frontM, long ticket) {
        LaneFile file = byLane.get(laneId);
        if (file.size == 0) {
            if (byLane.size() == pool.size()) {
                pool.add(new LaneFile(this));
            }
            file = pool.get(byLane.size());
            file.size = 0;
            byLane.put(laneId, file);
        }
        if (added == bodies.length) {
            grow(Math.max(16, added + added / 2));
        }
        file.size++;
        addedFiles[added] = file;
        addedBodies[added] = body;
        addedFrontsM[added] = frontM;
        addedTickets[added++] = ticket;
    }

    private void grow(int room) {
        addedFiles = Arrays.copyOf(addedFiles, room);
        addedBodies = Arrays.copyOf(addedBodies, room);
        addedFrontsM = Arrays.copyOf(addedFrontsM, room);
        addedTickets = Arrays.copyOf(addedTickets, room);
        bodies = new Body[room];
        frontsM = new double[room];
        tickets = new long[room];
    }

    /** Call it once, after the last {@link #add}. */
    void sort() {
        int start = 0;
        for (int number = 0; number < byLane.size(); number++) {
            LaneFile file = pool.get(number);
            file.start = start;
            start += file.size;
            file.size = 0;
        }
        for (int entry = 0; entry < added; entry++) {
            insert(addedFiles[entry], addedBodies[entry], addedFrontsM[entry], addedTickets[entry]);
        }
    }

    private void insert(LaneFile file, Body body, double frontM, long ticket) {
        int at = file.start + file.size++;
        for (; at > file.start && isAhead(at - 1, frontM, body.id); at--) {
            bodies[at] = bodies[at - 1];
            frontsM[at] = frontsM[at - 1];
            tickets[at] = tickets[at - 1];
        }
        bodies[at] = body;
        frontsM[at] = frontM;
        tickets[at] = ticket;
    }

    /** Ids order those abreast. */
    boolean isAhead(int at, double frontM, long id) {
        return frontsM[at] > frontM || (frontsM[at] == frontM && bodies[at].id > id);
    }

    LaneFile of(int laneId) {
        return byLane.get(laneId);
    }
}
