package io.roadcast.protocol.wam;

/** The settings that all agents of a run share. */
record WamRules(
        Scope scope,
        LocalNetwork.Limits network,
        Deferral deferral,
        Criticality.Filter acceptedType,
        int leastLevel,
        int copies,
        long validityUs,
        long bsmPeriodUs,
        int bsmBytes,
        int wamBytes) {

    enum Scope {
        LOCAL,
        LARGE
    }

    /** The paper's β × MNH, where β is 1 for a large area and a half for a local network. */
    int initialCounter() {
        return scope == Scope.LARGE ? network.maxHosts() : network.maxHosts() / 2;
    }

    boolean isCriticalEnough(Criticality criticality) {
        return acceptedType.passes(criticality.type()) && criticality.level() >= leastLevel;
    }
}
