package io.roadcast.vehicle.model.idm;

import io.roadcast.core.lane.Conflict;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.lane.SignalPlan.Light;
import io.roadcast.vehicle.model.idm.Occupancy.Verdict;

/** When a driver refrains from claiming a way. These are manners: safety rests on the order of the claims. */
final class GivingWay {

    /** After waiting this long, a driver takes a gap that makes the others slow down. */
    private static final long PATIENCE_US = 20_000_000;

    /** After this long, it enters a junction that it may block, or others would always take the room beyond. */
    private static final long BLOCKING_PATIENCE_US = 60_000_000;

    private static final double MARGIN_S = 0.5;

    /** A driver sets off this long before the last vehicle with the right of way is clear. */
    private static final double ANTICIPATION_S = 1;

    private static final double QUEUEING_MPS = 1;

    /** Traffic is looked for as far as it gets at this multiple of its limit. */
    private static final double FAST_FACTOR = 1.3;

    private final Moment moment;
    private final Occupancy occupancy;

    GivingWay(Moment moment) {
        this.moment = moment;
        occupancy = moment.occupancy();
    }

    /** Whether the vehicle would get clear of these ways of its course, if it would otherwise stand in others' path. */
    boolean hasRoomBeyond(Car car, int first, int last) {
        Body body = car.body;
        boolean matters = false;
        double neededM = body.lengthM() + body.driver.minGapM();
        for (int index = first; index <= last; index += 2) {
            matters |= (body.course.crosses(index) && car.waitingUs < BLOCKING_PATIENCE_US)
                    || (body.course.yieldsAtMerge(index) && car.waitingUs < PATIENCE_US);
        }
        if (!matters) {
            return true;
        }
        Lane exit = body.course.lane(last + 1);
        for (Lane way : exit.entries()) {
            LaneFile inbound = way.isGuarded() ? occupancy.claimsOf(way.id()) : occupancy.on(way);
            for (int rank = 0; rank < inbound.size() && inbound.frontM(rank) <= way.lengthM(); rank++) {
                neededM += spaceM(inbound.body(rank));
            }
        }
        LaneFile file = occupancy.on(exit);
        for (int rank = 0; rank < file.size(); rank++) {
            Body other = file.body(rank);
            if (other.speedMps < QUEUEING_MPS) {
                return file.backM(rank) >= neededM;
            }
            neededM += spaceM(other);
            if (other.held && file.frontM(rank) <= exit.lengthM() && rank + 1 == file.size()) {
                return exit.lengthM() >= neededM;
            }
        }
        return true;
    }

    private static double spaceM(Body body) {
        return body.lengthM() + body.driver.minGapM();
    }

    /** Whether somebody with the right of way over these ways of the driver's course is too near. */
    boolean mustWait(Car car, int first, int last) {
        Body body = car.body;
        boolean patient = car.waitingUs < PATIENCE_US && !body.driver.hasSiren(moment.nowUs());
        boolean warned = car.alertness().givesWay(moment.nowUs());
        for (int index = first; index <= last; index += 2) {
            Lane way = body.course.lane(index);
            boolean priority = Lights.shows(Light.PRIORITY_GREEN, way, moment.nowUs());
            for (Conflict conflict : way.conflicts()) {
                boolean yields = patient && !priority && conflict.givesWay() && !isHeldForUs(way, conflict.foe());
                if ((yields || warned)
                        && conflict.kind() != Conflict.Kind.FORK
                        && isTooNear(body, index, conflict, yields)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The last vehicles of a phase that has ended go first by their claims, and need no gap as well. */
    private boolean isHeldForUs(Lane way, Lane foe) {
        return way.signal() != null && Lights.holdBack(foe, moment.nowUs());
    }

    /** One who does not yield by the rules looks out only for vehicles in a hurry. */
    private boolean isTooNear(Body body, int index, Conflict conflict, boolean yields) {
        Lane way = body.course.lane(index);
        double startM = body.distanceToM(index);
        double arrivesS = timeS(body, way, startM + conflict.fromM());
        double clearsS = timeS(body, way, startM + conflict.toM() + body.lengthM()) + MARGIN_S;
        Lane foeWay = conflict.foe();
        LaneFile claims = occupancy.claimsOf(foeWay.id());
        for (int rank = 0; yields && rank < claims.size(); rank++) {
            if (timeS(claims.body(rank), foeWay, conflict.foeToM() - claims.backM(rank)) > arrivesS + ANTICIPATION_S) {
                return true;
            }
        }
        boolean comes = yields && !Lights.holdBack(foeWay, moment.nowUs());
        double fastestMps = yields ? FAST_FACTOR * foeWay.from().limitMps() : moment.town().topSpeedMps;
        return occupancy.anyHeadingFor(
                foeWay, Math.min(moment.town().lookBackM, fastestMps * clearsS), (foe, foeIndex, distanceM) -> {
                    if (foe.blocked && foe.speedMps < QUEUEING_MPS) {
                        return Verdict.SHIELDS;
                    }
                    boolean counts = (comes || (!yields && foe.driver.hurries())) && !foe.course.isClaimed(foeIndex);
                    return counts && foe.id != body.id && timeS(foe, foeWay, distanceM + conflict.foeFromM()) < clearsS
                            ? Verdict.FOUND
                            : Verdict.GO_ON;
                });
    }

    private static double timeS(Body body, Lane way, double distanceM) {
        return Idm.timeS(distanceM, body.speedMps, body.driver.accelerationMps2(), body.driver.desiredMps(way));
    }
}
