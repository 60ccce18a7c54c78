package io.roadcast.radio.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.scenario.PathLoss;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides, when a frame ends, whether a vehicle received it. It looks back over the frames that overlapped it, so a
 * receiver has no state to keep up or hand over, and the many that are only disturbed by a frame cost nothing.
 */
final class WaveReceiver implements Audience.Reception {

    /** The SINR that a preamble needs. */
    private static final double LOCK_SINR = PathLoss.fromDb(4);

    private final WavePhysics physics;
    private final Propagation propagation;
    private final List<Burst> recent;
    private final List<Burst> overlapping = new ArrayList<>();
    private double[] overlappingMw = new double[16];
    private final Spans spans = new Spans();

    /** From here up, a frame is surely received. */
    private final double cleanSinr;

    private double reachM;

    @SuppressWarnings("NullAway.Init") // It is tuned before every use.
    private Burst wanted;

    /** @param recent the channel's own list, in order of start */
    WaveReceiver(WavePhysics physics, List<Burst> recent) {
        this.physics = physics;
        this.recent = recent;
        propagation = physics.propagation();
        cleanSinr = Math.max(LOCK_SINR, physics.modulation().cleanSinr);
    }

    @SuppressWarnings("ReferenceEquality")
    WaveReceiver tunedTo(Burst burst) {
        wanted = burst;
        reachM = propagation.reachM(burst);
        overlapping.clear();
        spans.clear();
        for (Burst other : recent) {
            if (other != burst
                    && other.overlaps(burst)
                    && other.signal()
                                    .distanceM(
                                            burst.signal().xM(), burst.signal().yM())
                            <= other.interferenceRangeM() + reachM) {
                overlapping.add(other);
            }
        }
        if (overlappingMw.length < overlapping.size()) {
            overlappingMw = Arrays.copyOf(overlappingMw, 2 * overlapping.size());
        }
        return this;
    }

    @Override
    public double reachM() {
        return reachM;
    }

    @Override
    public Counter at(long receiver, double xM, double yM, double distanceM, boolean inRange) {
        double signalMw = propagation.powerMw(wanted, receiver, xM, yM, distanceM);
        if (signalMw < propagation.sensitivityMw) {
            return Counter.LOST_TOO_WEAK;
        }
        double allOthersMw = 0;
        boolean locked = false;
        for (int i = 0; i < overlapping.size(); i++) {
            Burst other = overlapping.get(i);
            if (other.signal().sender() == receiver) {
                return Counter.LOST_WHILE_SENDING;
            }
            overlappingMw[i] = propagation.powerMw(other, receiver, xM, yM);
            allOthersMw += overlappingMw[i];
            locked = locked
                    || (overlappingMw[i] >= propagation.sensitivityMw
                            && precedes(other, wanted)
                            && locksOn(other, receiver, xM, yM));
        }
        if (locked) {
            return Counter.LOST_WHILE_RECEIVING;
        }
        boolean clean = signalMw >= cleanSinr * (physics.noiseMw() + allOthersMw);
        if (clean || decodes(signalMw, receiver)) {
            return Counter.IN_RANGE_RECEIVED;
        }
        return allOthersMw > physics.noiseMw() ? Counter.LOST_TO_INTERFERENCE : Counter.LOST_TO_NOISE;
    }

    /** Of frames that start together, the stronger may win. A later one, however strong, cannot take the receiver. */
    private static boolean precedes(Burst first, Burst second) {
        return first.startUs() + Contender.SENSING_US <= second.startUs();
    }

    /** Whether the receiver was free when a frame began, and could make out its preamble. */
    @SuppressWarnings("ReferenceEquality")
    private boolean locksOn(Burst burst, long receiver, double xM, double yM) {
        double signalMw = propagation.powerMw(burst, receiver, xM, yM);
        if (signalMw < propagation.sensitivityMw) {
            return false;
        }
        long detectedUs = burst.startUs() + Contender.SENSING_US - 1;
        double disturbanceMw = physics.noiseMw();
        for (Burst other : recent) {
            if (other != burst && other.isOnAt(detectedUs)) {
                if (other.signal().sender() == receiver) {
                    return false;
                }
                disturbanceMw += propagation.powerMw(other, receiver, xM, yM);
            }
        }
        if (signalMw < LOCK_SINR * disturbanceMw) {
            return false;
        }
        for (Burst other : recent) {
            if (other.isOnAt(detectedUs) && precedes(other, burst) && locksOn(other, receiver, xM, yM)) {
                return false;
            }
        }
        return true;
    }

    /** The preamble must stand out, and then every bit must survive the interference of its moment. */
    private boolean decodes(double signalMw, long receiver) {
        if (spans.count() == 0) {
            spans.cut(wanted, overlapping);
        }
        if (signalMw < LOCK_SINR * spans.disturbanceMw(Spans.PREAMBLE, physics.noiseMw(), overlappingMw)) {
            return false;
        }
        double logSurvival = 0;
        for (int span = Spans.PREAMBLE + 1; span < spans.count(); span++) {
            double sinr = signalMw / spans.disturbanceMw(span, physics.noiseMw(), overlappingMw);
            logSurvival += physics.modulation().logSurvival(sinr, spans.lengthUs(span));
        }
        // Since 1 + x <= e^x <= 1 / (1 - x), the exponential is seldom needed.
        double draw = physics.bitErrors().uniform(wanted.signal().key(), receiver);
        return draw < 1 + logSurvival || (draw < 1 / (1 - logSurvival) && draw < StrictMath.exp(logSurvival));
    }
}
