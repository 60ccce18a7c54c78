package io.roadcast.cli.reproduce;

import io.roadcast.cli.reproduce.Claim.Finding;
import java.util.List;
import java.util.Map;

/** Section 5 of Chisalita and Shahmehri. */
final class WamClaims {

    private static final String LOAD = "load";
    private static final String SPEED = "speed";
    private static final String SERVICE_AREA = "service-area";
    private static final String FAR = "large-area";
    private static final String JUNCTION = "junction";
    private static final String RANDOM = "Random deferral";
    private static final String DISTANCE = "Distance deferral";
    private static final String LOCAL = "Local network";
    private static final Measure MEAN_DELAY = Measure.time("distributions.protocol.acceptedDelayUs.mean");
    private static final Measure WORST_DELAY = Measure.time("distributions.protocol.acceptedDelayUs.max");

    /** The paper gives whole percentages. */
    private static final double ROUNDS_TO_ALL = 0.995;

    /** The paper's simulator adds no time in the receiver's stack. */
    private static final Map<String, String> NO_STACK = Map.of("radio.latency", "100 µs");

    static final Paper PAPER = new Paper(
            "wam",
            List.of(LOAD, SPEED, SERVICE_AREA, FAR, JUNCTION),
            List.of(
                    new Claim(
                            "A warning covers 3.5 km quickly",
                            "about 0.8 s",
                            "With random deferral, a run's longest delay is on average at most 1 s at each load.",
                            runs -> runs.curve(FAR, Measure.time("accidents.accident.lastWarningMaxUs"), RANDOM)
                                    .always(delayUs -> delayUs <= 1e6)),
                    new Claim(
                            "Random deferral is faster than distance deferral",
                            "smaller delays",
                            "A lower mean delay at each load.",
                            runs -> runs.curve(LOAD, MEAN_DELAY, RANDOM).below(runs.curve(LOAD, MEAN_DELAY, DISTANCE))),
                    new Claim(
                            "Random deferral warns everybody",
                            "100%",
                            "At least 99.5% at each load, top speed and service area.",
                            runs -> success(runs, RANDOM).always(share -> share >= ROUNDS_TO_ALL)),
                    new Claim(
                            "Distance deferral is less reliable",
                            "falls to 86%",
                            "Its lowest success is within 5 percentage points of 86%.",
                            runs -> {
                                Curve success = success(runs, DISTANCE);
                                return new Finding(success.span(), Math.abs(success.min() - 0.86) <= 0.05);
                            }),
                    new Claim(
                            "Delay is highest at both ends of the load range",
                            "at low and high load",
                            "For each deferral, the mean delay at each end exceeds the lowest between them.",
                            runs -> dips(runs.curve(LOAD, MEAN_DELAY, RANDOM))
                                    .of("random")
                                    .and(dips(runs.curve(LOAD, MEAN_DELAY, DISTANCE))
                                            .of("distance"))),
                    new Claim(
                            "Everybody in the local network is warned",
                            "100%",
                            "At least 99.5% at each load.",
                            runs -> runs.curve(LOAD, Measure.NOTIFIED, LOCAL).always(share -> share >= ROUNDS_TO_ALL)),
                    new Claim(
                            "The local network's worst delay is much shorter",
                            "4 times shorter",
                            "A run's longest delay, at the load where it is highest on average: within 25% of 4 times.",
                            WamClaims::localIsShorter),
                    new Claim(
                            "The warning at a junction is immediate",
                            "0.64 ms",
                            "With 100 µs of latency, the median delay is within 25%.",
                            runs -> runs.curve(
                                            JUNCTION, Measure.time("distributions.firstWarningDelayUs.p50"), NO_STACK)
                                    .always(delayUs -> Claim.isAbout(delayUs, 640))),
                    new Claim(
                            "It comes in time to avoid the crash",
                            "within 0.5 s",
                            "At least 99.5% of the approaching vehicles are warned within 0.5 s.",
                            runs -> runs.curve(JUNCTION, Measure.NOTIFIED, Map.of())
                                    .always(share -> share >= ROUNDS_TO_ALL))));

    private WamClaims() {}

    private static Curve success(Experiments runs, String deferral) {
        return runs.curve(LOAD, Measure.NOTIFIED, deferral)
                .followedBy(runs.curve(SPEED, Measure.NOTIFIED, deferral))
                .followedBy(runs.curve(SERVICE_AREA, Measure.NOTIFIED, deferral));
    }

    private static Finding dips(Curve delay) {
        boolean holds = delay.min() < Math.min(delay.first(), delay.last());
        return new Finding(
                delay.ends() + (holds ? ", " + MEAN_DELAY.format(delay.min()) + " between" : ", no dip"), holds);
    }

    private static Finding localIsShorter(Experiments runs) {
        double localUs = runs.curve(LOAD, WORST_DELAY, LOCAL).max();
        double largeUs = runs.curve(LOAD, WORST_DELAY, RANDOM).max();
        return new Finding(
                WORST_DELAY.format(localUs) + " against " + WORST_DELAY.format(largeUs) + ", or "
                        + Measure.plain(largeUs / localUs) + " times",
                Claim.isAbout(largeUs / localUs, 4));
    }
}
