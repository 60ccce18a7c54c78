package io.roadcast.core.stage;

/**
 * Simulated time, cut into steps for the vehicles and each step into windows for radio and protocols. A window is
 * never longer than the radio's latency, so nothing sent in one is heard in the same one. The last window of a step,
 * and the last step of a run, may be short.
 */
public final class Timeline {

    private final long durationUs;
    private final long stepUs;
    private final long windowUs;
    private final long windowsPerStep;
    private final long steps;
    private final long windows;

    public Timeline(long durationUs, long stepUs, long latencyUs) {
        this.durationUs = durationUs;
        this.stepUs = stepUs;
        windowUs = Math.min(latencyUs, stepUs);
        windowsPerStep = divideUp(stepUs, windowUs);
        steps = divideUp(durationUs, stepUs);
        windows = firstWindow(steps - 1) + divideUp(durationUs - stepStartUs(steps - 1), windowUs);
    }

    public long steps() {
        return steps;
    }

    public long windows() {
        return windows;
    }

    public long stepStartUs(long step) {
        return step * stepUs;
    }

    public long stepEndUs(long step) {
        return Math.min(durationUs, (step + 1) * stepUs);
    }

    public boolean isLastStep(long step) {
        return step == steps - 1;
    }

    public long stepOf(long window) {
        return window / windowsPerStep;
    }

    public long firstWindow(long step) {
        return step * windowsPerStep;
    }

    public long lastWindow(long step) {
        return Math.min(windows, firstWindow(step + 1)) - 1;
    }

    public boolean opensStep(long window) {
        return window % windowsPerStep == 0;
    }

    public boolean closesStep(long window) {
        return window == lastWindow(stepOf(window));
    }

    public long windowAt(long timeUs) {
        return firstWindow(timeUs / stepUs) + timeUs % stepUs / windowUs;
    }

    public long windowStartUs(long window) {
        return stepStartUs(stepOf(window)) + window % windowsPerStep * windowUs;
    }

    public long windowEndUs(long window) {
        long step = stepOf(window);
        return Math.min(stepEndUs(step), stepStartUs(step) + (window - firstWindow(step) + 1) * windowUs);
    }

    private static long divideUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
