package io.roadcast.protocol.bipp;

import io.roadcast.api.Agent;
import io.roadcast.api.Settings;
import io.roadcast.protocol.common.regional.RegionalProtocol;
import io.roadcast.protocol.common.regional.RoundAgent;
import io.roadcast.protocol.common.regional.Rounds;
import java.util.function.Supplier;

/** The simplified BiPP of Sun and Garcia-Molina's figure 12. */
public final class SimpleBipp implements RegionalProtocol {

    @Override
    public String name() {
        return "simple-bipp";
    }

    @Override
    public String description() {
        return "A vehicle broadcasts a regional alert every round, unless it is sure of others beyond it on both sides.";
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Rounds rounds = Rounds.of(settings);
        return () -> new RoundAgent(rounds, Variant.SIMPLE);
    }
}
