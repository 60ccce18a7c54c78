package io.roadcast.protocol.ivg;

import io.roadcast.api.Agent;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.regional.AlertKeeper;
import io.roadcast.protocol.common.regional.RegionalAlert;
import io.roadcast.protocol.common.regional.RegionalProtocol;
import io.roadcast.protocol.common.regional.RoundAgent;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.function.Supplier;

/** Inter-Vehicle Geocast, reconstructed from the sketch in sections 2 and 5 of Sun and Garcia-Molina. */
public final class Ivg implements RegionalProtocol {

    private record Relays() implements RoundAgent.Keepers {
        @Override
        public AlertKeeper keeperOf(RegionalAlert alert, Rounds rounds) {
            return new IvgKeeper(alert);
        }
    }

    @Override
    public String name() {
        return "ivg";
    }

    @Override
    public String description() {
        return "The farthest inbound vehicle that knows of a regional alert repeats it. A reconstruction.";
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Rounds rounds = Rounds.of(settings);
        return () -> new RoundAgent(rounds, new Relays());
    }
}
