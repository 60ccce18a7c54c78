package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.LaneGraph;
import io.roadcast.core.wire.WireReader;
import io.roadcast.core.wire.WireWriter;
import java.util.Arrays;

/**
 * The lanes and ways that a vehicle covers, and those it will take if it changes lanes no more. It is immutable.
 *
 * @param tickets for each way that it has claimed, the step in which it did so. Where two claimed ways conflict, the
 *     earlier claim goes first, and that alone keeps a junction free of collisions.
 */
record Course(Lane[] lanes, long[] tickets, boolean hasTickets) {

    static final long NO_TICKET = Long.MAX_VALUE;

    /** That of a driver who gives way to nobody. */
    static final long BARGING = -1;

    Course(Lane[] lanes, long[] tickets) {
        this(lanes, tickets, Arrays.stream(tickets).anyMatch(ticket -> ticket != NO_TICKET));
    }

    static Course unclaimed(Lane... lanes) {
        long[] tickets = new long[lanes.length];
        Arrays.fill(tickets, NO_TICKET);
        return new Course(lanes, tickets, false);
    }

    boolean isClaimed(int index) {
        return tickets[index] != NO_TICKET;
    }

    /** Whether the vehicle may not yet enter this part. */
    boolean isBarred(int index) {
        return lanes[index].isGuarded() && !isClaimed(index);
    }

    /** With this ticket for each guarded way from one index to another, both included. */
    Course claiming(int first, int last, long ticket) {
        long[] changed = tickets.clone();
        for (int index = first; index <= last; index++) {
            changed[index] = lanes[index].isGuarded() ? ticket : NO_TICKET;
        }
        return new Course(lanes, changed);
    }

    Course releasingFrom(int first) {
        return claiming(first, lanes.length - 1, NO_TICKET);
    }

    /** The index of the last claimed way, or -1. */
    int lastClaimed() {
        int index = hasTickets ? lanes.length - 1 : -1;
        while (index >= 0 && !isClaimed(index)) {
            index--;
        }
        return index;
    }

    /** The first index of a lane from some index on, or -1. */
    int indexOf(Lane lane, int from) {
        for (int index = from; index < lanes.length; index++) {
            if (lanes[index].id() == lane.id()) {
                return index;
            }
        }
        return -1;
    }

    void write(WireWriter out) {
        out.writeInt(lanes.length);
        for (int index = 0; index < lanes.length; index++) {
            out.writeInt(lanes[index].id());
            out.writeLong(isClaimed(index) ? tickets[index] + 2 : 0);
        }
    }

    static Course read(LaneGraph graph, WireReader in) {
        Lane[] lanes = new Lane[in.readInt()];
        long[] tickets = new long[lanes.length];
        for (int index = 0; index < lanes.length; index++) {
            lanes[index] = graph.lanes().get(in.readInt());
            long written = in.readLong();
            tickets[index] = written == 0 ? NO_TICKET : written - 2;
        }
        return new Course(lanes, tickets);
    }
}
