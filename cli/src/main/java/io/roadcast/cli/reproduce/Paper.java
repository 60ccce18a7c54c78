package io.roadcast.cli.reproduce;

import java.util.List;

/**
 * A paper that Roadcast reproduces.
 *
 * @param name also its folder in {@code scenarios/papers}
 * @param sweeps the names of its files there, without {@code .yaml}
 */
record Paper(String name, List<String> sweeps, List<Claim> claims) {

    static List<Paper> all() {
        return List.of(ChainClaims.PAPER, BippClaims.PAPER, WamClaims.PAPER, RelayClaims.PAPER);
    }
}
