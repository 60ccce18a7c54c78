package io.roadcast.vehicle.model.idm;

import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.plan.Streets;

/** MOBIL, by Kesting, Treiber and Helbing (2007), with a bias towards the lane that the route needs. */
final class LaneChanges {

    private static final double POLITENESS = 0.3;
    private static final double THRESHOLD_MPS2 = 0.2;
    private static final double SAFE_BRAKING_MPS2 = 3;

    /** What one who has to change, or is in a hurry, asks of the driver behind. */
    private static final double FORCED_BRAKING_MPS2 = 4.5;

    /** On roads faster than this, drivers return to the kerb lane. */
    private static final double KEEP_KERB_FROM_MPS = 22;

    private static final double KERB_BIAS_MPS2 = 0.25;
    private static final double MAKING_ROOM_BIAS_MPS2 = 3;
    private static final double URGENT_BIAS_MPS2 = 10;

    /** Within this time of the end of the road, and a margin, a driver stays in a lane that suits the route. */
    private static final double ROUTE_MATTERS_S = 5;

    private static final double ROUTE_MATTERS_M = 400;
    private static final long REST_US = 4_000_000;
    private static final long HURRIED_REST_US = 1_000_000;

    /** A driver with no need to change looks at one in so many chances. */
    private static final int IDLE_LOOKS = 3;

    private static final double COURTEOUS_BRAKING_MPS2 = 2;

    /** One that creeps this near behind a halted vehicle has to get round it. */
    private static final double OBSTRUCTED_M = 15;

    private static final double CREEPING_MPS = 3;
    private static final double ASKING_M = 30;

    private final Moment moment;
    private final Decision next;
    private final Gaps gaps;
    private final Occupancy.Lead lead = new Occupancy.Lead();

    LaneChanges(Moment moment) {
        this.moment = moment;
        next = moment.next();
        gaps = new Gaps(moment);
    }

    /** Leaves a gap for the next vehicle ahead that has to get into this lane, if that takes only gentle braking. */
    void letIn(Car car, double freeMps2) {
        Body body = car.body;
        LaneFile askers = moment.occupancy().askersFor(body.laneId());
        if (askers.size() == 0 || body.driver.hurries() || body.course.lastClaimed() >= body.at) {
            return;
        }
        for (int rank = askers.firstAhead(body.frontM, body.id); rank < askers.size(); rank++) {
            double gapM = askers.backM(rank) - body.frontM;
            double neededMps2 = freeMps2 - Idm.hindrance(body.driver, body.speedMps, gapM, askers.body(rank).speedMps);
            if (gapM > 0 && gapM < moment.habits().visibilityM() && neededMps2 >= -COURTEOUS_BRAKING_MPS2) {
                next.limitTo(neededMps2);
                return;
            }
        }
    }

    void consider(Car car, Occupancy.Lead ahead, double freeMps2, double followingMps2) {
        Body body = car.body;
        if (!body.course.hasLaneBeside(body.at) || !isFreeToChange(car)) {
            return;
        }
        int side = moment.sidewaysTurn();
        next.indicates = body.indicates == side ? 0 : body.indicates;
        Lane target = side == 0 ? null : car.sideLane(side).lane;
        if (target == null) {
            return;
        }
        boolean obstructed =
                ahead.body != null && ahead.body.halted && ahead.gapM < OBSTRUCTED_M && body.speedMps < CREEPING_MPS;
        double routeBiasMps2 = routeBiasMps2(car, side, obstructed);
        if (routeBiasMps2 >= URGENT_BIAS_MPS2
                && (obstructed || body.speedMps < CREEPING_MPS || isNearEnd(body, ASKING_M))) {
            next.indicates = side;
        }
        boolean hurries = body.driver.hurries();
        boolean looks = routeBiasMps2 > 0
                || ((moment.step() / 4 + body.id) % IDLE_LOOKS == 0
                        && moment.nowUs() >= car.changedLanesUs + (hurries ? HURRIED_REST_US : REST_US));
        double biasMps2 = routeBiasMps2 + sideBiasMps2(car, side);
        // No lane is better than an empty one.
        if (!looks || freeMps2 - followingMps2 + biasMps2 <= THRESHOLD_MPS2) {
            return;
        }
        double safeMps2 = hurries || routeBiasMps2 >= URGENT_BIAS_MPS2 ? FORCED_BRAKING_MPS2 : SAFE_BRAKING_MPS2;
        Course course = car.sideLane(side).course(car.itinerary, target);
        double thereMps2 = accelerationOn(course, body, freeMps2);
        double gainMps2 = thereMps2 - followingMps2 + biasMps2;
        if (thereMps2 < -safeMps2
                || gainMps2 <= THRESHOLD_MPS2
                || body.speedMps > Gaps.stoppableMps(course, body.frontM) + 1) {
            return;
        }
        double imposedMps2 = gaps.hindranceBehindMps2(body, target, body.frontM, body.speedMps, safeMps2);
        double courtesyMps2 = hurries ? 0 : POLITENESS * (imposedMps2 - reliefBehindMps2(body));
        if (imposedMps2 < Double.POSITIVE_INFINITY && gainMps2 - courtesyMps2 > THRESHOLD_MPS2) {
            next.course = course;
            next.changesLanes = true;
            next.indicates = 0;
            next.limitTo(thereMps2);
        }
    }

    private static boolean isFreeToChange(Car car) {
        Body body = car.body;
        return body.frontM >= body.lengthM()
                && body.course.lastClaimed() < body.at
                && car.startledUs == Car.NEVER
                && car.leavesStopUs == Car.NEVER;
    }

    private double accelerationOn(Course course, Body body, double freeMps2) {
        moment.occupancy().findLeader(body.id, course, 0, body.frontM, Streets.sightM(body.speedMps), lead);
        Body leader = lead.body;
        if (leader == null || lead.gapM > moment.habits().visibilityM()) {
            return freeMps2;
        }
        return freeMps2 - Idm.hindrance(body.driver, body.speedMps, lead.gapM, leader.speedMps);
    }

    /** What the driver behind in the present lane gains. */
    private double reliefBehindMps2(Body body) {
        LaneFile file = moment.occupancy().on(body.laneId());
        int behind = file.firstAhead(body.frontM, body.id) - 2;
        if (behind < 0) {
            return 0;
        }
        Body follower = file.body(behind);
        double gapM = body.frontM - body.lengthM() - file.frontM(behind);
        double nowMps2 = Idm.hindrance(follower.driver, follower.speedMps, gapM, body.speedMps);
        int ahead = behind + 2;
        return ahead == file.size()
                ? nowMps2
                : nowMps2
                        - Idm.hindrance(
                                follower.driver,
                                follower.speedMps,
                                file.backM(ahead) - file.frontM(behind),
                                file.body(ahead).speedMps);
    }

    private double sideBiasMps2(Car car, int side) {
        if (car.alertness().makesRoom(moment.nowUs())) {
            return -side * MAKING_ROOM_BIAS_MPS2;
        }
        boolean keepsKerb = !car.body.driver.hurries() && car.body.course.limitMps(car.body.at) > KEEP_KERB_FROM_MPS;
        return keepsKerb ? -side * KERB_BIAS_MPS2 : 0;
    }

    /** Positive towards the lane that the route or the next stop needs, and negative away from it. */
    private static double routeBiasMps2(Car car, int side, boolean obstructed) {
        Body body = car.body;
        Trip.Stop stop = car.nextStop();
        if (stop != null && stop.road() == body.lane().road().id()) {
            return (stop.lane() - body.lane().index()) * side > 0 ? URGENT_BIAS_MPS2 : -URGENT_BIAS_MPS2;
        }
        SideLane there = car.sideLane(side);
        boolean near = isNearEnd(body, ROUTE_MATTERS_M);
        if (obstructed || (near && there.isNeeded)) {
            // One who only took a gap that happened to be free would reach the line in the wrong lane, and block it.
            return URGENT_BIAS_MPS2;
        }
        return near && there.isWorse ? Double.NEGATIVE_INFINITY : 0;
    }

    private static boolean isNearEnd(Body body, double marginM) {
        return body.laneLengthM() - body.frontM < marginM + ROUTE_MATTERS_S * body.speedMps;
    }
}
