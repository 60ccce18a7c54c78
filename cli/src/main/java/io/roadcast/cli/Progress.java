package io.roadcast.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Shows how much of the work is done: one bar that is redrawn on a terminal, and a line now and then in a log. */
public final class Progress implements DoubleConsumer, AutoCloseable {

    private static final double ROUNDING_SLACK = 1e-6;
    private static final String SIMULATING = "Simulating";
    private static final int WIDTH = 79;
    private static final int TERMINAL_INTERVAL_MS = 200;
    private static final int LOG_INTERVAL_MS = 10_000;

    private final PrintWriter err;
    private final boolean terminal = Boolean.getBoolean("roadcast.terminal");
    private final long total;
    private final ProgressBar bar;
    private volatile String shown = "";

    Progress(long durationUs, PrintWriter err) {
        this(SIMULATING, durationUs, err);
    }

    public Progress(String task, long durationUs, PrintWriter err) {
        this(task, Math.max(1, Math.round(durationUs / 1e6)), " s", err);
    }

    private Progress(String task, long total, String unit, PrintWriter err) {
        this.err = err;
        this.total = total;
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setUnit(unit, 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    public static Progress ofRuns(int runs, PrintWriter err) {
        return new Progress(SIMULATING, runs, " runs", err);
    }

    /** Takes the share that is done, from 0 to 1. */
    @Override
    public void accept(double share) {
        bar.stepTo((long) (share * total + ROUNDING_SLACK));
    }

    /** Prints a line of its own, clear of the bar. */
    public void note(String line) {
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
