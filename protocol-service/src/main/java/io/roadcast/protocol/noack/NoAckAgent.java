package io.roadcast.protocol.noack;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.AreaRules;
import io.roadcast.protocol.common.BroadcastTimer;
import io.roadcast.protocol.common.EmergencyMessage;
import io.roadcast.protocol.common.Knowledge;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

final class NoAckAgent implements Agent {

    /** The last two digits of a vehicle's id pick its slot. */
    private static final int SLOTS = 100;

    private final long periodUs;
    private final AreaRules rules;
    private final Map<Long, Knowledge> hazards = new TreeMap<>();

    NoAckAgent(long periodUs, AreaRules rules) {
        this.periodUs = periodUs;
        this.rules = rules;
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport report) {
        if (!hazards.containsKey(report.hazardId())) {
            // News goes out at once: by its slot, the vehicle may have left the area with nobody told.
            vehicle.broadcast(new EmergencyMessage(vehicle.id(), vehicle.pose(), report));
        }
        follow(vehicle, report).sensed(report);
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        HazardReport report = ((EmergencyMessage) message).report();
        follow(vehicle, report).heard(report);
    }

    /** A vehicle outside the area keeps its slot too, because it may be inside by then. */
    private Knowledge follow(Vehicle vehicle, HazardReport report) {
        return hazards.computeIfAbsent(report.hazardId(), hazardId -> {
            long slotUs = vehicle.id() % SLOTS * periodUs / SLOTS;
            vehicle.setTimer(new BroadcastTimer(hazardId), Math.floorMod(slotUs - vehicle.nowUs(), periodUs));
            return new Knowledge(report);
        });
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        long hazardId = ((BroadcastTimer) timer).hazardId();
        Knowledge hazard = Objects.requireNonNull(hazards.get(hazardId));
        if (rules.isStale(hazard.report(), vehicle.nowUs())) {
            hazards.remove(hazardId);
            return;
        }
        // The hazard itself is on the area's very edge.
        if (hazardId == vehicle.id()
                || rules.areaOf(hazard.report(), vehicle)
                        .contains(vehicle.pose().position())) {
            vehicle.broadcast(new EmergencyMessage(vehicle.id(), vehicle.pose(), hazard.report()));
        }
        vehicle.setTimer(timer, periodUs);
    }
}
