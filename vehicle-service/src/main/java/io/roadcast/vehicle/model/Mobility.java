package io.roadcast.vehicle.model;

import io.roadcast.core.message.Leg;
import io.roadcast.core.wire.WireWriter;

/** How one vehicle gets about. */
interface Mobility {

    /** Moves through a step, and describes the movement in {@code leg}, whose ranges it may change. */
    void move(long stepStartUs, long stepEndUs, Leg leg);

    /** Writes what {@link Population#readMobility} needs. */
    void write(WireWriter out);
}
