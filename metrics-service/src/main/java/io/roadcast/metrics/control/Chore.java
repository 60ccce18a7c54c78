package io.roadcast.metrics.control;

import io.roadcast.metrics.store.Faults;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that is repeated until its thread is interrupted, whether or not it succeeds. It says how long to pause. */
record Chore(String name, Supplier<Duration> work, Duration pauseAfterFault) {

    Chore(String name, Duration pause, Runnable work) {
        this(
                name,
                () -> {
                    work.run();
                    return pause;
                },
                pause);
    }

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
                Optional<Duration> pause = attempt(failing);
                failing = pause.isEmpty();
                Thread.sleep(pause.orElse(pauseAfterFault).toMillis());
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** An outage is logged once, and not at every attempt. */
    private Optional<Duration> attempt(boolean failing) {
        try {
            Duration pause = work.get();
            if (failing) {
                LOG.info("Can {} again", name);
            }
            return Optional.of(pause);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!failing && !Thread.currentThread().isInterrupted()) {
                LOG.warn("Cannot {}, and will keep trying: {}", name, Faults.describe(e));
            }
            return Optional.empty();
        }
    }
}
