package io.roadcast.vehicle.model;

import io.roadcast.core.wire.WireReader;
import java.util.function.Consumer;

/**
 * A source of vehicles. Who enters where and when is a function of the seed, so a population has no state, and all
 * zones share it.
 */
interface Population {

    /** A vehicle that enters the run, with the index of the hazard entry it plays or {@link VehicleActor#HARMLESS}. */
    record Entrant(long id, int hazard, Mobility mobility) {}

    /** Reports the vehicles whose first step this is, and who start it in this zone. */
    void enter(int zone, long step, Consumer<Entrant> entrants);

    Mobility readMobility(long id, WireReader in);

    /** The vehicle's name in the results. */
    default String nameOf(long id) {
        return Long.toString(id);
    }

    /** Whether the vehicle has a radio, given what chance or its part as a hazard would have it be. */
    default boolean isEquipped(long id, boolean otherwise) {
        return otherwise;
    }
}
