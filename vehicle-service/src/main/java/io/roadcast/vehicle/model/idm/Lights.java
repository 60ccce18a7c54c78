package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.SignalHead;
import io.roadcast.core.lane.SignalPlan.Light;
import java.util.Objects;

/** What a driver makes of a traffic signal. */
final class Lights {

    /** A driver who can stop at this rate does so at yellow. */
    private static final double YELLOW_BRAKING_MPS2 = 4.5;

    /** One who has been waiting this near the line, as to turn across oncoming traffic, goes at yellow. */
    private static final double AT_LINE_M = 2;

    private static final double MARGIN_S = 0.5;

    private Lights() {}

    /** Whether the signal at a part of its course, which starts at some distance, lets the driver go on. */
    static boolean letPass(Car car, int index, double distanceM, long nowUs) {
        Body body = car.body;
        if (body.driver.hasSiren(nowUs) || body.driver.isReckless(nowUs)) {
            return true;
        }
        if (car.litWayId != body.course.id(index) || nowUs >= car.litUntilUs) {
            SignalHead seen = Objects.requireNonNull(body.course.lane(index).signal());
            car.litWayId = body.course.id(index);
            car.light = seen.lightAt(nowUs);
            car.litUntilUs = seen.plan().phaseEndUs(nowUs);
        }
        if (car.light != Light.YELLOW) {
            return car.light != Light.RED;
        }
        Lane way = body.course.lane(index);
        SignalHead head = Objects.requireNonNull(way.signal());
        double toLineS =
                Idm.timeS(distanceM, body.speedMps, body.driver.accelerationMps2() / 2, body.driver.desiredMps(way));
        if (toLineS + MARGIN_S > head.usUntilRed(nowUs) / 1e6) {
            return !Idm.canStop(body.speedMps, distanceM, Idm.HARDEST_BRAKING_MPS2);
        }
        return distanceM < AT_LINE_M || !Idm.canStop(body.speedMps, distanceM, YELLOW_BRAKING_MPS2);
    }

    /** Whether those who have not yet claimed a way will stop before it. */
    static boolean holdBack(Lane way, long nowUs) {
        SignalHead head = way.signal();
        return head != null && (head.lightAt(nowUs) == Light.RED || head.lightAt(nowUs) == Light.YELLOW);
    }

    static boolean shows(Light light, Lane way, long nowUs) {
        SignalHead head = way.signal();
        return head != null && head.lightAt(nowUs) == light;
    }
}
