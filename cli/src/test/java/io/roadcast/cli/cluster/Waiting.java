package io.roadcast.cli.cluster;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;

/** Waits for something in an installation, parts of which may not answer meanwhile. */
final class Waiting {

    private static final Duration POLL = Duration.ofMillis(200);

    private Waiting() {}

    static void until(String what, Callable<Boolean> condition) {
        until(what, condition, Boolean.TRUE::equals);
    }

    static <T> T until(String what, Callable<T> probe, Predicate<T> wanted) {
        return await(what)
                .atMost(Infrastructure.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(POLL)
                .dontCatchUncaughtExceptions()
                .ignoreExceptionsMatching(e -> e instanceof IOException || e instanceof ExecutionException)
                .until(probe, wanted);
    }
}
