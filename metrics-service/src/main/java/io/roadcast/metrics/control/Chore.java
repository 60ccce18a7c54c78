package io.roadcast.metrics.control;

import io.roadcast.metrics.store.Faults;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that is repeated until its thread is interrupted, whether or not it succeeds. */
record Chore(String name, Duration pause, Runnable work) {

    private static final Logger LOG = LoggerFactory.getLogger(Chore.class);

    Thread start() {
        Thread thread = new Thread(this::repeat, name.replace(' ', '-'));
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void repeat() {
        boolean failing = false;
        try {
            while (true) {
                failing = !attempt(failing);
                Thread.sleep(pause.toMillis());
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** An outage is logged once, and not at every attempt. */
    private boolean attempt(boolean failing) {
        try {
            work.run();
            if (failing) {
                LOG.info("Can {} again", name);
            }
            return true;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!failing && !Thread.currentThread().isInterrupted()) {
                LOG.warn("Cannot {}, and will keep trying: {}", name, Faults.describe(e));
            }
            return false;
        }
    }
}
