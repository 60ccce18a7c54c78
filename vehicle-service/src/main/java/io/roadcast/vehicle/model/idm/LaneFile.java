package io.roadcast.vehicle.model.idm;

import java.util.Arrays;

/** The vehicles that cover one lane, or have claimed it, in order from its start to its end. */
final class LaneFile {

    static final LaneFile EMPTY = new LaneFile();

    private Body[] bodies = new Body[2];
    private double[] frontsM = new double[2];
    private long[] tickets = new long[2];
    private int size;

    int size() {
        return size;
    }

    Body body(int rank) {
        return bodies[rank];
    }

    /** From the lane's start. It lies beyond the end for one that is leaving, and before the start for a claim. */
    double frontM(int rank) {
        return frontsM[rank];
    }

    double backM(int rank) {
        return frontsM[rank] - bodies[rank].lengthM();
    }

    long ticket(int rank) {
        return tickets[rank];
    }

    /** The rank of the first vehicle ahead of a place, or the size if there is none. Ids order those abreast. */
    int firstAhead(double frontM, long id) {
        int rank = size;
        while (rank > 0 && (frontsM[rank - 1] > frontM || (frontsM[rank - 1] == frontM && bodies[rank - 1].id > id))) {
            rank--;
        }
        return rank;
    }

    void add(Body body, double frontM, long ticket) {
        if (size == bodies.length) {
            bodies = Arrays.copyOf(bodies, 2 * size);
            frontsM = Arrays.copyOf(frontsM, 2 * size);
            tickets = Arrays.copyOf(tickets, 2 * size);
        }
        int rank = firstAhead(frontM, body.id);
        for (int later = size++; later > rank; later--) {
            bodies[later] = bodies[later - 1];
            frontsM[later] = frontsM[later - 1];
            tickets[later] = tickets[later - 1];
        }
        bodies[rank] = body;
        frontsM[rank] = frontM;
        tickets[rank] = ticket;
    }

    void clear() {
        Arrays.fill(bodies, 0, size, null);
        size = 0;
    }
}
