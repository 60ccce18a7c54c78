package io.roadcast.cli.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs slow starts or stops at the same time, each on a thread of its own. */
final class SideBySide {

    interface Task {
        void run() throws IOException;
    }

    private SideBySide() {}

    /** Waits for all of them even if one fails, so that the caller knows what there is to clean up. */
    static void run(List<Task> tasks) throws IOException {
        try {
            CompletableFuture.allOf(tasks.stream().map(SideBySide::start).toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException cause) {
                throw new IOException(cause.getMessage(), cause);
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static CompletableFuture<Void> start(Task task) {
        Runnable unchecked = () -> {
            try {
                task.run();
            } catch (IOException e) {
                throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
            }
        };
        return CompletableFuture.runAsync(unchecked, work -> new Thread(work).start());
    }
}
