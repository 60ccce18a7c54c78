package io.roadcast.protocol.wam;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** One host. BSMs are the paper's proactive operation (section 3), and warnings its reactive one (section 4). */
final class WamAgent implements Agent {
    private record NextBsm() implements Timer {}

    private record Retransmission(WarningMessage wam) implements Timer {}

    private record NextCopy(WarningMessage wam, int copiesLeft) implements Timer {}

    private final WamRules rules;
    private final LocalNetwork network;

    /** The warnings that it has issued or accepted, oldest first. */
    private final Set<WarningMessage.Identity> handled = new LinkedHashSet<>();

    /** As of its own last BSM. */
    private Course course = Course.of(0);

    WamAgent(WamRules rules) {
        this.rules = rules;
        network = new LocalNetwork(rules.network());
    }

    @Override
    public void onStart(Vehicle vehicle) {
        course = Course.of(vehicle.pose().headingDeg());
        vehicle.setTimer(new NextBsm(), (long) (vehicle.random() * rules.bsmPeriodUs()));
    }

    /** Section 4.1. */
    @Override
    public void onSensed(Vehicle vehicle, HazardReport accident) {
        WarningMessage wam = new WarningMessage(
                vehicle.id(),
                vehicle.nowUs(),
                accident.pose().position(),
                rules.initialCounter(),
                accident.hazardId(),
                Criticality.of(accident),
                rules.scope() == WamRules.Scope.LARGE,
                vehicle.pose().position(),
                rules.wamBytes());
        remember(wam, vehicle.nowUs());
        issue(vehicle, wam, rules.copies());
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        if (message instanceof BasicSafetyMessage bsm) {
            network.hear(bsm, vehicle.pose().position(), course, vehicle.nowUs());
        } else {
            consider(vehicle, (WarningMessage) message);
        }
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        if (timer instanceof Retransmission due) {
            vehicle.broadcast(
                    due.wam().sentFrom(vehicle.pose().position(), due.wam().counter() - 1));
        } else if (timer instanceof NextCopy next) {
            issue(vehicle, next.wam(), next.copiesLeft());
        } else {
            sendBsm(vehicle);
            vehicle.setTimer(timer, rules.bsmPeriodUs());
        }
    }

    private void sendBsm(Vehicle vehicle) {
        Pose pose = vehicle.pose();
        course = Course.of(pose.headingDeg());
        vehicle.broadcast(new BasicSafetyMessage(vehicle.id(), pose.position(), course, rules.bsmBytes()));
    }

    private void issue(Vehicle vehicle, WarningMessage wam, int copies) {
        Point here = vehicle.pose().position();
        vehicle.broadcast(wam.sentFrom(here, wam.counter()));
        if (copies > 1) {
            vehicle.setTimer(new NextCopy(wam, copies - 1), rules.bsmPeriodUs());
        }
    }

    /** Section 4.2. Hearing others retransmit never cancels a host's own retransmission. */
    private void consider(Vehicle vehicle, WarningMessage wam) {
        if (handled.contains(wam.identity()) || !accepts(wam, vehicle.nowUs())) {
            return;
        }
        remember(wam, vehicle.nowUs());
        vehicle.report("acceptedDelayUs", vehicle.nowUs() - wam.sentUs());
        if (wam.counter() > 0) {
            vehicle.setTimer(new Retransmission(wam), rules.deferral().waitUs(vehicle, wam.lastSender()));
        }
    }

    private boolean accepts(WarningMessage wam, long nowUs) {
        return isValid(wam.sentUs(), nowUs)
                && (wam.defaultAcceptance() || network.contains(wam.host(), nowUs))
                && rules.isCriticalEnough(wam.criticality());
    }

    private void remember(WarningMessage wam, long nowUs) {
        Iterator<WarningMessage.Identity> oldest = handled.iterator();
        while (oldest.hasNext() && !isValid(oldest.next().sentUs(), nowUs)) {
            oldest.remove();
        }
        handled.add(wam.identity());
    }

    private boolean isValid(long sentUs, long nowUs) {
        return nowUs - sentUs < rules.validityUs();
    }
}
