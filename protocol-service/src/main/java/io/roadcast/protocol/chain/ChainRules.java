package io.roadcast.protocol.chain;

import io.roadcast.protocol.common.AreaRules;

/** The values of {@link BroadcastChain}'s parameters. The gaps are shares of the radio's range. */
record ChainRules(
        long periodUs, long disconnectAfterUs, double preferredGap, double leastGap, long maxDeferUs, AreaRules area) {}
