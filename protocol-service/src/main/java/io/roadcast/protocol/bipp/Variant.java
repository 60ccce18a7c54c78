package io.roadcast.protocol.bipp;

import io.roadcast.protocol.common.regional.AlertKeeper;
import io.roadcast.protocol.common.regional.RegionalAlert;
import io.roadcast.protocol.common.regional.RoundAgent;
import io.roadcast.protocol.common.regional.Rounds;

/** The two forms of the protocol. */
enum Variant implements RoundAgent.Keepers {
    /** Tokens only ever pass outwards, and a broadcast speaks for its sender alone. */
    SIMPLE,
    /** Adds guards, replies and the passing on of covers. */
    FULL;

    @Override
    public AlertKeeper keeperOf(RegionalAlert alert, Rounds rounds) {
        return new BippKeeper(alert, rounds, this);
    }
}
