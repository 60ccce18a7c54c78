package io.roadcast.radio.model;

import io.roadcast.core.scenario.WaveSpec;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/**
 * A frame cut into spans in each of which the same other frames are on the air. They are alike for all its receivers.
 * The first is the moment at which its preamble is detected, and the others cover its bits.
 */
final class Spans {
    static final int PREAMBLE = 0;

    private final LongArrayList lengthsUs = new LongArrayList();

    /** For each span and each of the others, 1 if that is on the air and else 0. */
    private final DoubleArrayList onAir = new DoubleArrayList();

    private int others;

    void clear() {
        lengthsUs.clear();
        onAir.clear();
    }

    void cut(Burst frame, List<Burst> overlapping) {
        others = overlapping.size();
        add(frame.startUs() + Contender.SENSING_US - 1, 0, overlapping);
        long fromUs = frame.startUs() + WaveSpec.HEADER_US;
        while (fromUs < frame.endUs()) {
            long untilUs = frame.endUs();
            for (Burst other : overlapping) {
                long changeUs = other.startUs() > fromUs ? other.startUs() : other.endUs();
                untilUs = changeUs > fromUs ? Math.min(untilUs, changeUs) : untilUs;
            }
            add(fromUs, untilUs - fromUs, overlapping);
            fromUs = untilUs;
        }
    }

    private void add(long fromUs, long lengthUs, List<Burst> overlapping) {
        lengthsUs.add(lengthUs);
        for (Burst other : overlapping) {
            onAir.add(other.isOnAt(fromUs) ? 1 : 0);
        }
    }

    int count() {
        return lengthsUs.size();
    }

    long lengthUs(int span) {
        return lengthsUs.getLong(span);
    }

    /** @param othersMw the power of each of the others at one receiver */
    double disturbanceMw(int span, double noiseMw, double[] othersMw) {
        double[] factors = onAir.elements();
        double sumMw = noiseMw;
        for (int other = 0; other < others; other++) {
            sumMw += factors[span * others + other] * othersMw[other];
        }
        return sumMw;
    }
}
