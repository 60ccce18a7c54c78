package io.roadcast.protocol.common.regional;

import io.roadcast.api.Vehicle;
import java.util.function.Consumer;

/** What one vehicle does about one alert that it knows of. */
public interface AlertKeeper {

    /** Called for every broadcast of the alert, including the one that brings the news. */
    default void onHeard(Vehicle vehicle, AlertMessage message) {}

    /** Hands what it broadcasts in this round to {@code send}. Rounds far outside the operating radius are left out. */
    void onRound(Vehicle vehicle, Consumer<AlertMessage> send);
}
