package io.roadcast.protocol.continuous;

import io.roadcast.api.Agent;
import io.roadcast.api.Settings;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.regional.AlertKeeper;
import io.roadcast.protocol.common.regional.AlertMessage;
import io.roadcast.protocol.common.regional.RegionalAlert;
import io.roadcast.protocol.common.regional.RegionalProtocol;
import io.roadcast.protocol.common.regional.RoundAgent;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The naive baseline of Sun and Garcia-Molina, section 5, which they call Broadcast. */
public final class Continuous implements RegionalProtocol {

    private record Repeat(RegionalAlert alert) implements AlertMessage {
        @Override
        public int sizeBytes() {
            return RegionalAlert.SIZE_BYTES;
        }
    }

    private record Repeater(RegionalAlert alert) implements AlertKeeper {
        @Override
        public void onRound(Vehicle vehicle, Consumer<AlertMessage> send) {
            if (alert.letsBroadcast(vehicle, alert.locate(vehicle))) {
                send.accept(new Repeat(alert));
            }
        }
    }

    private record Repeaters() implements RoundAgent.Keepers {
        @Override
        public AlertKeeper keeperOf(RegionalAlert alert, Rounds rounds) {
            return new Repeater(alert);
        }
    }

    @Override
    public String name() {
        return "continuous";
    }

    @Override
    public String description() {
        return "Every vehicle in the operating radius that knows of a regional alert broadcasts it every round.";
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Rounds rounds = Rounds.of(settings);
        return () -> new RoundAgent(rounds, new Repeaters());
    }
}
