package io.roadcast.protocol.common.regional;

import io.roadcast.api.Vehicle;

/** What one vehicle does about one alert that it knows of. */
public interface AlertKeeper {

    /** Called for every broadcast of the alert, including the one that brings the news. */
    default void onHeard(Vehicle vehicle, AlertMessage message) {}

    /** The moment to broadcast. Rounds far outside the operating radius are left out. */
    void onRound(Vehicle vehicle);
}
