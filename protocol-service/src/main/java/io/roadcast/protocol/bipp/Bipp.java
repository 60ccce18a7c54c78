package io.roadcast.protocol.bipp;

import io.roadcast.api.Agent;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.regional.RegionalProtocol;
import io.roadcast.protocol.common.regional.RoundAgent;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.function.Supplier;

/** BiPP, from section 4 and appendices B and D of Sun and Garcia-Molina. */
public final class Bipp implements RegionalProtocol {

    @Override
    public String name() {
        return "bipp";
    }

    @Override
    public String description() {
        return "Outbound vehicles keep a regional alert alive just beyond its safety radius, with few broadcasts.";
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Rounds rounds = Rounds.of(settings);
        return () -> new RoundAgent(rounds, Variant.FULL);
    }
}
