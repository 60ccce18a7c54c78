package io.roadcast.radio.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.Motions;
import java.util.List;

/**
 * Measures the channel's busy ratio by looking at each vehicle's radio once a step. The looks are spread evenly over
 * the step, from a vehicle picked afresh each step, so they cannot fall in with any periodic traffic.
 */
final class BusyProbe {

    private final WavePhysics physics;
    private final long stepUs;

    private long drawnStep = -1;
    private long jitter;
    private int firstRow;

    BusyProbe(WavePhysics physics) {
        this.physics = physics;
        stepUs = physics.plan().scenario().stepUs();
    }

    /** Takes the looks that fall in a time, within one step, during which these frames are on the air. */
    void sample(long fromUs, long untilUs, List<Burst> onAir, Audience audience) {
        Motions motions = audience.motions;
        int count = motions.size();
        if (count == 0 || fromUs >= untilUs) {
            return;
        }
        long step = fromUs / stepUs;
        long stepStartUs = step * stepUs;
        // Look i is at (i * stepUs + jitter) / count after the start of the step.
        if (step != drawnStep) {
            drawnStep = step;
            jitter = (long) (physics.probes().uniform(step, 0) * stepUs);
            firstRow = physics.probes().below(count, step, 1);
        }
        long first = Math.floorDiv((fromUs - stepStartUs) * count - jitter + stepUs - 1, stepUs);
        long end = Math.floorDiv((untilUs - stepStartUs) * count - jitter + stepUs - 1, stepUs);
        for (long look = first; look < end; look++) {
            int row = (int) (look + firstRow < count ? look + firstRow : look + firstRow - count);
            long timeUs = stepStartUs + (look * stepUs + jitter) / count;
            double xM = motions.xM(row, timeUs);
            double yM = motions.yM(row, timeUs);
            if (motions.existsAt(row, timeUs) && audience.isMeasured(timeUs, xM, yM)) {
                audience.tally.add(Counter.CHANNEL_PROBES, 1);
                audience.tally.add(Counter.CHANNEL_PROBES_BUSY, isBusy(motions.id(row), xM, yM, onAir) ? 1 : 0);
            }
        }
    }

    private boolean isBusy(long vehicle, double xM, double yM, List<Burst> onAir) {
        double totalMw = 0;
        for (Burst burst : onAir) {
            double powerMw = physics.propagation().powerMw(burst, vehicle, xM, yM);
            totalMw += powerMw;
            boolean decodable = burst.signal().sender() == vehicle || powerMw >= physics.propagation().sensitivityMw;
            if (physics.isBusy(totalMw, decodable)) {
                return true;
            }
        }
        return false;
    }
}
