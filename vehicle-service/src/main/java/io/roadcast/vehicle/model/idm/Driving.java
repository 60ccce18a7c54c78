package io.roadcast.vehicle.model.idm;

import io.roadcast.core.demand.Trip;
import io.roadcast.core.lane.Lane;
import io.roadcast.core.plan.Streets;

/** A driver's decision for one step: follow, slow for what lies ahead, cross or wait, and change lanes. */
final class Driving {

    /** It may halt this far short of a stop, or overshoot it by as much. */
    private static final double STOP_SLACK_M = 2;

    private static final double LIMIT_BRAKING_MPS2 = 2;

    private final Moment moment;
    private final Decision next;
    private final Occupancy.Lead lead = new Occupancy.Lead();
    private final Junctions junctions;
    private final LaneChanges laneChanges;

    Driving(Moment moment) {
        this.moment = moment;
        next = moment.next();
        junctions = new Junctions(moment);
        laneChanges = new LaneChanges(moment);
    }

    void decide(Car car, boolean wasStruck) {
        Body body = car.body;
        next.reset();
        double sightM = Streets.sightM(body.speedMps);
        moment.occupancy().findLeader(body.id, body.course, body.at, body.frontM, sightM, lead);
        if (!body.wrecked && !wasStruck) {
            Collisions.detect(body, lead, moment.occupancy(), next);
        }
        next.wrecked = body.wrecked || wasStruck || next.struck != Body.NOBODY;
        if (lead.body != null && lead.inPath) {
            next.maxMoveM = Math.max(0, lead.gapM + lead.body.lengthM() / 2);
        }
        if (next.wrecked || body.driver.mustStand(moment.nowUs())) {
            standStill(car);
            return;
        }
        double desiredMps = body.driver.desiredMps(body.course, body.at);
        if (car.alertness().slows(moment.nowUs()) && !wouldBlockBySlowing(car)) {
            desiredMps = Math.min(desiredMps, moment.habits().warnedSpeedMps());
        }
        double freeMps2 = Idm.free(body.driver, body.speedMps, desiredMps);
        next.alarming = body.driver.isReckless(moment.nowUs());
        double followingMps2 = follow(car, freeMps2);
        next.accelerationMps2 = followingMps2;
        double haltM = lookAlongRoad(car, sightM);
        junctions.negotiate(car, lead, freeMps2, sightM, haltM);
        if (next.course == null) {
            laneChanges.consider(car, lead, freeMps2, followingMps2);
        }
        laneChanges.letIn(car, freeMps2);
    }

    /** Slowing for an emergency vehicle helps only where that has another lane to pass in. */
    private boolean wouldBlockBySlowing(Car car) {
        Lane lane = car.body.lane();
        return car.alertness().makesRoom(moment.nowUs())
                && (lane.index() > 0 || lane.road().lanes().size() == 1);
    }

    private void standStill(Car car) {
        Body body = car.body;
        next.accelerationMps2 = -Idm.HARDEST_BRAKING_MPS2;
        next.alarming = true;
        next.halted = true;
        next.held = true;
        next.blocked = true;
        if (body.speedMps == 0 && body.course.lastClaimed() > body.at) {
            next.course = body.course.releasingFrom(body.at + 1);
        }
    }

    /**
     * Routine traffic is foreseen, and IDM's headway stands for the reaction time. That time passes only when a driver
     * has to brake hard for something unforeseen, which in turn alarms the driver behind.
     */
    private double follow(Car car, double freeMps2) {
        Body leader = lead.body;
        boolean emerges = car.blind;
        car.blind = leader != null && lead.gapM > moment.habits().visibilityM();
        if (leader == null || car.blind) {
            return freeMps2;
        }
        Body body = car.body;
        double neededMps2 = freeMps2 - Idm.hindrance(body.driver, body.speedMps, lead.gapM, leader.speedMps);
        if (neededMps2 >= -body.driver.brakingMps2() || body.speedMps == 0) {
            return neededMps2;
        }
        if (leader.alarming || emerges || car.startledUs != Car.NEVER) {
            if (!Surprise.hasReacted(car, moment)) {
                return Math.min(0, car.accelerationMps2);
            }
            next.alarming = true;
        }
        return neededMps2;
    }

    /** Slows for lower limits, bends and the trip's next stop. Returns the distance to that stop, if it is in sight. */
    private double lookAlongRoad(Car car, double sightM) {
        Body body = car.body;
        Course course = body.course;
        Trip.Stop stop = car.nextStop();
        double haltM = Double.POSITIVE_INFINITY;
        double startM = -body.frontM;
        for (int index = body.at; index < course.size() && startM < sightM; startM += course.lengthM(index++)) {
            double thereMps = index > body.at ? body.driver.desiredMps(course, index) : Double.POSITIVE_INFINITY;
            if (thereMps < body.speedMps) {
                next.limitTo(Math.max(
                        -Streets.LINE_BRAKING_MPS2,
                        Idm.toReach(thereMps, startM, body.speedMps, LIMIT_BRAKING_MPS2, moment.stepS())));
            }
            if (stop != null
                    && !course.isWay(index)
                    && course.lane(index).road().id() == stop.road()) {
                haltM = halt(car, stop, startM + Math.min(stop.toM(), course.lengthM(index)));
                stop = null;
            }
        }
        return haltM;
    }

    private double halt(Car car, Trip.Stop stop, double distanceM) {
        boolean there = car.body.speedMps < Body.STANDING_MPS && distanceM <= stop.toM() - stop.fromM() + STOP_SLACK_M;
        if (there && car.leavesStopUs == Car.NEVER) {
            car.leavesStopUs = Math.max(stop.untilUs(), moment.nowUs() + stop.durationUs());
        }
        boolean dwelling = car.leavesStopUs != Car.NEVER;
        if (dwelling ? moment.nowUs() >= car.leavesStopUs : distanceM < -STOP_SLACK_M) {
            car.stopsDone++;
            car.leavesStopUs = Car.NEVER;
            return Double.POSITIVE_INFINITY;
        }
        next.halted = dwelling;
        next.limitTo(moment.toStopAt(dwelling ? 0 : distanceM, car.body.speedMps));
        return distanceM;
    }
}
