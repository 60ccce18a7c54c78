package io.roadcast.core.film;

import io.roadcast.core.scenario.Scenario;

/** When the frames of a film are taken: at the end of every so many steps, and of the run. */
public record Shutter(long steps) {

    private static final long USUAL_US = 500_000;
    /** For a live run, whose viewers should not have to wait, and for a short one. */
    private static final long QUICK_US = 200_000;

    private static final long SHORT_RUN_US = 30_000_000;

    public static Shutter of(Scenario scenario) {
        boolean quick = scenario.live().isPresent() || scenario.durationUs() <= SHORT_RUN_US;
        return new Shutter(Math.max(1, (quick ? QUICK_US : USUAL_US) / scenario.stepUs()));
    }

    public boolean closesAfter(long step) {
        return (step + 1) % steps == 0;
    }

    public long frameOf(long step) {
        return step / steps;
    }
}
