package io.roadcast.core.lane;

import java.util.List;

/** A fixed-time traffic signal. Each phase gives a light for each of its heads. */
public final class SignalPlan {

    public enum Light {
        RED,
        YELLOW,
        /** Go, but give way as the junction's rules say. A signal that is off shows this too. */
        GREEN,
        /** Go, and give way to nobody. */
        PRIORITY_GREEN
    }

    public record Phase(long durationUs, List<Light> heads) {}

    private final long offsetUs;
    private final long cycleUs;
    private final long[] endsUs;
    private final Light[][] lights;

    /**
     * A plan that repeats for ever.
     *
     * @param offsetUs a time at which the first phase begins
     * @param phases each of some length, and all with the same number of heads
     */
    public SignalPlan(long offsetUs, List<Phase> phases) {
        this.offsetUs = offsetUs;
        endsUs = new long[phases.size()];
        lights = new Light[phases.size()][];
        long soFarUs = 0;
        for (int phase = 0; phase < phases.size(); phase++) {
            soFarUs += phases.get(phase).durationUs();
            endsUs[phase] = soFarUs;
            lights[phase] = phases.get(phase).heads().toArray(Light[]::new);
        }
        cycleUs = soFarUs;
    }

    public Light lightAt(int head, long timeUs) {
        return lights[phaseAt(Math.floorMod(timeUs - offsetUs, cycleUs))][head];
    }

    /** When the phase of this time ends. */
    public long phaseEndUs(long timeUs) {
        long inCycleUs = Math.floorMod(timeUs - offsetUs, cycleUs);
        return timeUs + endsUs[phaseAt(inCycleUs)] - inCycleUs;
    }

    /** Zero if the head is red now, and at least a cycle if it never is. */
    public long usUntilRed(int head, long timeUs) {
        long inCycleUs = Math.floorMod(timeUs - offsetUs, cycleUs);
        int phase = phaseAt(inCycleUs);
        long untilUs = 0;
        for (int left = lights.length; left >= 0 && lights[phase][head] != Light.RED; left--) {
            untilUs += endsUs[phase] - inCycleUs;
            inCycleUs = endsUs[phase] % cycleUs;
            phase = (phase + 1) % lights.length;
        }
        return untilUs;
    }

    private int phaseAt(long inCycleUs) {
        int phase = 0;
        while (endsUs[phase] <= inCycleUs) {
            phase++;
        }
        return phase;
    }
}
