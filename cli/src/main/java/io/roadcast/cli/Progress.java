package io.roadcast.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows how much of a run is done: one bar that is redrawn on a terminal, and a line now and then in a log. */
final class Progress implements DoubleConsumer, AutoCloseable {

    private static final int WIDTH = 79;
    private static final int TERMINAL_INTERVAL_MS = 200;
    private static final int LOG_INTERVAL_MS = 10_000;

    private final PrintWriter err;
    private final boolean terminal = Boolean.getBoolean("roadcast.terminal");
    private final long seconds;
    private final ProgressBar bar;
    private volatile String shown = "";

    Progress(long durationUs, PrintWriter err) {
        this.err = err;
        seconds = Math.max(1, Math.round(durationUs / 1e6));
        bar = new ProgressBarBuilder()
                .setTaskName("Simulating")
                .setInitialMax(seconds)
                .setUnit(" s", 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    /** Takes the share that is done, from 0 to 1. */
    @Override
    public void accept(double share) {
        bar.stepTo((long) (share * seconds));
    }

    /** Prints a line of its own, clear of the bar. */
    void note(String line) {
        err.println(terminal ? "\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) : line);
    }

    private void show(String line) {
        if (line.equals(shown)) {
            return;
        }
        shown = line;
        err.print(terminal ? "\r" + line : line + "\n");
        err.flush();
    }

    @Override
    public void close() {
        bar.close();
        if (terminal) {
            err.println();
        }
    }
}
