package io.roadcast.radio.model;

import io.roadcast.core.message.FramesSent.Transmission;
import io.roadcast.core.random.RandomStream;
import io.roadcast.core.space.MotionGrid;

/**
 * A frame as it spreads from its sender.
 *
 * @param key names the frame in random draws
 * @param east with {@code north}, the sender's heading; both are 0 if its two ranges are the same
 */
record Signal(Transmission sent, long sender, long key, double xM, double yM, double east, double north) {

    static Signal of(Transmission sent) {
        boolean lopsided = sent.rangeForwardM() != sent.rangeBackwardM();
        double headingRad = StrictMath.toRadians(sent.headingDeg());
        return new Signal(
                sent,
                sent.frame().sender(),
                RandomStream.combine(sent.frame().sender(), sent.frame().number()),
                sent.xM(),
                sent.yM(),
                lopsided ? StrictMath.sin(headingRad) : 0,
                lopsided ? StrictMath.cos(headingRad) : 0);
    }

    double longestRangeM() {
        return Math.max(sent.rangeForwardM(), sent.rangeBackwardM());
    }

    double distanceM(double toXM, double toYM) {
        return Math.sqrt((toXM - xM) * (toXM - xM) + (toYM - yM) * (toYM - yM));
    }

    /** What is level with the sender is not behind it. */
    boolean isBehind(double toXM, double toYM) {
        return (east != 0 || north != 0) && (toXM - xM) * east + (toYM - yM) * north < -MotionGrid.EDGE_TOLERANCE_M;
    }
}
