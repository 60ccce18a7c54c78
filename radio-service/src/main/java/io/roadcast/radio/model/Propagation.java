package io.roadcast.radio.model;

import io.roadcast.core.building.Buildings;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.PathLoss;
import io.roadcast.core.scenario.WaveSpec;
import io.roadcast.core.space.MotionGrid;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The power of a frame at a receiver: path loss, fading and buildings. It is a pure function of the two, so carrier
 * sense and reception, in any zone, see the same signal.
 */
final class Propagation {

    private static final double TABLE_STEPS_PER_M = 4;

    /** Nearer than this the curve is too steep to interpolate to 0.1%. */
    private static final double EXACT_WITHIN_M = 10;

    private static final int FADING_BITS = 12;
    private static final double DB_PER_DOUBLING = 3.0103;
    private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

    /** So that a receiver at exactly a sender's range is in, whatever the rounding. */
    private static final double EDGE_MARGIN = 1 + 1e-9;

    /** The weakest frame that a receiver locks on to. */
    final double sensitivityMw;

    private final PathLoss pathLoss;
    private final Buildings buildings;
    private final boolean shadowed;
    private final WaveSpec.Shadowing shadowing;
    private final double[] gains;
    private final double floorOverSensitivity;
    private final RandomStream fading;

    /** Equally likely power factors with a mean of 1, in rising order; empty without fading. */
    private final double[] fades;

    Propagation(RunPlan plan, WaveSpec spec) {
        pathLoss = spec.pathLoss();
        buildings = plan.buildings();
        shadowed = buildings.count() > 0;
        shadowing = spec.shadowing();
        sensitivityMw = PathLoss.fromDb(spec.sensitivityDbm());
        floorOverSensitivity = PathLoss.fromDb(spec.interferenceFloorDbm() - spec.sensitivityDbm());
        gains = new double[(int) (spec.interferenceRangeM(plan.maxRangeM()) * TABLE_STEPS_PER_M) + 3];
        Arrays.setAll(gains, step -> pathLoss.gainAt(step / TABLE_STEPS_PER_M));
        fading = new RandomStream(plan.scenario().seed(), "fading");
        fades = spec.nakagami() == 0 ? new double[0] : quantiles(spec.nakagami());
    }

    /** Under Nakagami fading, power has a gamma distribution. Single precision hides the library's platform. */
    private static double[] quantiles(double m) {
        GammaDistribution power = GammaDistribution.of(m, 1 / m);
        double[] quantiles = new double[1 << FADING_BITS];
        Arrays.setAll(quantiles, i -> (float) power.inverseCumulativeProbability((i + 0.5) / quantiles.length));
        return quantiles;
    }

    /** A sender's power in each direction is that which just reaches its range. */
    Burst burst(Transmission sent, long startUs, long endUs) {
        Signal signal = Signal.of(sent);
        return new Burst(
                signal,
                startUs,
                endUs,
                sensitivityMw * EDGE_MARGIN / gainAt(sent.rangeForwardM()),
                sensitivityMw * EDGE_MARGIN / gainAt(sent.rangeBackwardM()),
                farthestWith(floorOverSensitivity * gainAt(signal.longestRangeM())));
    }

    /** How far the luckiest fading can carry a frame. */
    double reachM(Burst burst) {
        double rangeM = burst.signal().longestRangeM();
        return fades.length == 0
                ? rangeM
                : Math.min(burst.interferenceRangeM(), farthestWith(gainAt(rangeM) / fades[fades.length - 1]));
    }

    double powerMw(Burst burst, long receiver, double xM, double yM) {
        return powerMw(burst, receiver, xM, yM, burst.signal().distanceM(xM, yM) - MotionGrid.EDGE_TOLERANCE_M);
    }

    double powerMw(Burst burst, long receiver, double xM, double yM, double distanceM) {
        if (distanceM > burst.interferenceRangeM()) {
            return 0;
        }
        Signal signal = burst.signal();
        double meanMw = (signal.isBehind(xM, yM) ? burst.backwardMw() : burst.forwardMw()) * gainAt(distanceM);
        if (shadowed) {
            meanMw *= shadowFactor(signal, xM, yM, meanMw);
        }
        return fades.length == 0
                ? meanMw
                : meanMw * fades[(int) (fading.bits(signal.key(), receiver) >>> (Long.SIZE - FADING_BITS))];
    }

    /** The search for walls stops once the signal is surely below the interference floor, and so counts for nothing. */
    private double shadowFactor(Signal signal, double xM, double yM, double meanMw) {
        double headroomDb =
                DB_PER_DOUBLING * (StrictMath.getExponent(meanMw / (sensitivityMw * floorOverSensitivity)) + 1);
        double lossDb = buildings.lossDb(
                signal.xM(), signal.yM(), xM, yM, shadowing.wallLossDb(), shadowing.insideLossDbPerM(), headroomDb);
        if (lossDb == 0) {
            return 1;
        }
        return lossDb > headroomDb ? 0 : StrictMath.exp(-lossDb * NEPERS_PER_DB);
    }

    private double gainAt(double distanceM) {
        if (distanceM < EXACT_WITHIN_M) {
            return pathLoss.gainAt(distanceM);
        }
        double steps = distanceM * TABLE_STEPS_PER_M;
        int below = (int) steps;
        return gains[below] + (gains[below + 1] - gains[below]) * (steps - below);
    }

    /** The first tabled distance at which the gain is below this, or the table's end. */
    private double farthestWith(double gain) {
        int low = 0;
        int high = gains.length - 2;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (gains[middle] < gain) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low / TABLE_STEPS_PER_M;
    }
}
