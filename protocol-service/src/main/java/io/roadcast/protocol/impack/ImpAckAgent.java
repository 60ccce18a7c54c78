package io.roadcast.protocol.impack;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.AreaRules;
import io.roadcast.protocol.common.BroadcastTimer;
import io.roadcast.protocol.common.DangerousArea;
import io.roadcast.protocol.common.EmergencyMessage;
import io.roadcast.protocol.common.Knowledge;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** One timer for each hazard does it all: it runs for a period after a broadcast, and a time-out after an answer. */
final class ImpAckAgent implements Agent {

    private final long periodUs;
    private final long timeoutUs;
    private final AreaRules rules;

    /** The hazards that this vehicle transmits for, or is in a time-out for. */
    private final Map<Long, Knowledge> hazards = new TreeMap<>();

    ImpAckAgent(long periodUs, long timeoutUs, AreaRules rules) {
        this.periodUs = periodUs;
        this.timeoutUs = timeoutUs;
        this.rules = rules;
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport report) {
        hazards.computeIfAbsent(report.hazardId(), hazardId -> {
                    vehicle.setTimer(new BroadcastTimer(hazardId), 0);
                    return new Knowledge(report);
                })
                .sensed(report);
    }

    @Override
    public void onMessage(Vehicle vehicle, Message received) {
        EmergencyMessage message = (EmergencyMessage) received;
        Knowledge known = hazards.get(message.hazardId());
        Knowledge hazard = known == null ? new Knowledge(message.report()) : known;
        hazard.heard(message.report());
        DangerousArea area = rules.areaOf(hazard.report(), vehicle);
        Point here = vehicle.pose().position();
        if (known == null && !area.contains(here)) {
            return;
        }
        hazards.put(message.hazardId(), hazard);
        BroadcastTimer timer = new BroadcastTimer(message.hazardId());
        if (area.nearestDepthM(message.sender().position()) > area.nearestDepthM(here)) {
            vehicle.setTimer(timer, timeoutUs);
        } else if (known == null) {
            // At a random phase, or all who heard this frame would answer at once and none could spare another.
            vehicle.setTimer(timer, (long) (vehicle.random() * periodUs));
        }
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        long hazardId = ((BroadcastTimer) timer).hazardId();
        Knowledge hazard = Objects.requireNonNull(hazards.get(hazardId));
        boolean concerned = hazard.sensedSince(vehicle.nowUs() - periodUs)
                || (!rules.isStale(hazard.report(), vehicle.nowUs())
                        && rules.areaOf(hazard.report(), vehicle)
                                .contains(vehicle.pose().position()));
        if (concerned) {
            vehicle.broadcast(new EmergencyMessage(vehicle.id(), vehicle.pose(), hazard.report()));
            vehicle.setTimer(timer, periodUs);
        } else {
            hazards.remove(hazardId);
        }
    }
}
