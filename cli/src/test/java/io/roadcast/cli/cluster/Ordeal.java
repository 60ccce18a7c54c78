package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;

/**
 * Puts runs through faults, and verifies each run at its end. A fault counts only if it comes after checkpoints and
 * trimming and is over before the run is. On a machine that is too fast for that, it comes again in a longer run.
 */
final class Ordeal {

    static final int MAX_SECONDS = 4000;

    /** A run that is further on has too little left for another fault. */
    private static final double LATEST_START = 0.7;

    private final Deployment deployment;
    private int seconds;
    private WatchedRun run;

    Ordeal(Deployment deployment, int seconds) {
        this.deployment = deployment;
        this.seconds = seconds;
    }

    /** Strikes the present run, or a new one. Returns the time until that had stored another simulated second. */
    Duration inflict(Fault fault) throws Exception {
        while (true) {
            deployment.scale(fault.replicas(), fault.service());
            if (run != null && run.progress() > LATEST_START) {
                finish();
            }
            if (run == null) {
                run = new WatchedRun(deployment.api, seconds);
            }
            run.awaitCheckpointsAndTrimming(deployment.topics);
            long struckNs = System.nanoTime();
            fault.blow().strike(deployment, run);
            deployment.awaitSettled(fault.service());
            if (run.isMidRun()) {
                run.awaitProgress();
                return Duration.ofNanos(System.nanoTime() - struckNs);
            }
            finish();
            seconds *= 2;
            assertThat(seconds).as("seconds of a run that outlasts: %s", fault).isLessThan(MAX_SECONDS);
        }
    }

    /** Lets the present run end, and verifies it. */
    void finish() throws Exception {
        WatchedRun ending = run;
        run = null;
        ending.verify(deployment.topics);
    }
}
