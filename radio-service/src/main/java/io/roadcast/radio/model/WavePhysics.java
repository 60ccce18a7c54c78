package io.roadcast.radio.model;

import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.PathLoss;
import io.roadcast.core.scenario.WaveSpec;

/** What the 802.11p stages of one run share. */
record WavePhysics(
        RunPlan plan,
        WaveSpec spec,
        Propagation propagation,
        Modulation modulation,
        double carrierSenseMw,
        double noiseMw,
        RandomStream backoffs,
        RandomStream bitErrors,
        RandomStream probes) {

    static WavePhysics of(RunPlan plan, WaveSpec spec) {
        long seed = plan.scenario().seed();
        return new WavePhysics(
                plan,
                spec,
                new Propagation(plan, spec),
                new Modulation(spec.rateBitsPerS()),
                PathLoss.fromDb(spec.carrierSenseDbm()),
                PathLoss.fromDb(spec.noiseDbm()),
                new RandomStream(seed, "back-off"),
                new RandomStream(seed, "bit errors"),
                new RandomStream(seed, "busy probe"));
    }

    /** Whether a radio finds the channel busy, given the total and the strongest of the signals at it. */
    boolean isBusy(double totalMw, boolean anyDecodable) {
        return anyDecodable || totalMw >= carrierSenseMw;
    }
}
