package io.roadcast.radio.model;

import io.roadcast.core.message.Counter;
import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.message.Motions;
import io.roadcast.core.message.Tally;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.scenario.MeasureSpec;
import io.roadcast.core.space.MotionGrid;
import java.util.function.IntConsumer;

/**
 * The {@code disk} radio. A frame takes no airtime and meets no other; everyone within the sender's range at that
 * moment hears it, unless chance loses it for that receiver.
 */
final class DiskChannel {

    private final double lossShare;
    private final double deliveryRangeM;
    private final MeasureSpec measure;
    private final RandomStream losses;

    DiskChannel(RunPlan plan) {
        lossShare = plan.scenario().radio().lossShare();
        deliveryRangeM = plan.deliveryRangeM();
        measure = plan.scenario().measure();
        losses = new RandomStream(plan.scenario().seed(), "frame loss");
    }

    /** Reports the row of each vehicle that hears a frame, and counts delivery. */
    void propagate(Transmission sent, Motions motions, MotionGrid grid, Tally tally, IntConsumer receivers) {
        boolean measured = sent.atUs() >= measure.fromUs()
                && measure.area()
                        .map(area -> area.contains(sent.xM(), sent.yM()))
                        .orElse(true);
        double countedM = measured ? deliveryRangeM : -1;
        double radiusM = Math.max(countedM, Math.max(sent.rangeForwardM(), sent.rangeBackwardM()));
        boolean lopsided = sent.rangeForwardM() != sent.rangeBackwardM();
        double east = lopsided ? StrictMath.sin(StrictMath.toRadians(sent.headingDeg())) : 0;
        double north = lopsided ? StrictMath.cos(StrictMath.toRadians(sent.headingDeg())) : 0;
        long frameKey = RandomStream.combine(sent.frame().sender(), sent.frame().number());

        grid.forEachCandidate(sent.xM(), sent.yM(), radiusM, row -> {
            if (motions.id(row) == sent.frame().sender() || !motions.existsAt(row, sent.atUs())) {
                return;
            }
            double dx = motions.xM(row, sent.atUs()) - sent.xM();
            double dy = motions.yM(row, sent.atUs()) - sent.yM();
            double distanceM = Math.sqrt(dx * dx + dy * dy) - MotionGrid.EDGE_TOLERANCE_M;
            boolean behind = dx * east + dy * north < -MotionGrid.EDGE_TOLERANCE_M;
            boolean heard = distanceM <= (behind ? sent.rangeBackwardM() : sent.rangeForwardM())
                    && (lossShare == 0 || losses.uniform(frameKey, motions.id(row)) >= lossShare);
            if (distanceM <= countedM) {
                tally.addListener((int) (distanceM / Tally.BIN_WIDTH_M), heard);
            }
            if (heard) {
                tally.add(Counter.FRAMES_RECEIVED, 1);
                receivers.accept(row);
            }
        });
    }
}
