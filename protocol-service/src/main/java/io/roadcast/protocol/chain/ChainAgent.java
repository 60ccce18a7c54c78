package io.roadcast.protocol.chain;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.BroadcastTimer;
import io.roadcast.protocol.common.DangerousArea;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** How a vehicle comes to be a node of a hazard's chain (section 3.3). What it does as one is in {@link ChainNode}. */
final class ChainAgent implements Agent {

    private record ResponseTimer(long hazardId, long broadcasterId) implements Timer {}

    private final ChainRules rules;

    /** Its part in each hazard's chain, where it has one. */
    private final Map<Long, ChainNode> nodes = new TreeMap<>();

    /** When it last heard each hazard's chain. */
    private final Map<Long, Long> lastHeardUs = new TreeMap<>();

    ChainAgent(ChainRules rules) {
        this.rules = rules;
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport report) {
        forgetSilentChains(vehicle);
        boolean itself = report.hazardId() == vehicle.id();
        if (!nodes.containsKey(report.hazardId()) && (itself || !lastHeardUs.containsKey(report.hazardId()))) {
            join(vehicle, report);
        }
        ChainNode node = nodes.get(report.hazardId());
        if (node != null) {
            node.sense(report);
        }
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        if (message instanceof ChainMessage broadcast) {
            onBroadcast(vehicle, broadcast);
        } else if (message instanceof Response response && response.broadcasterId() == vehicle.id()) {
            ChainNode node = nodes.get(response.hazardId());
            if (node != null) {
                node.consider(response);
            }
        }
    }

    private void onBroadcast(Vehicle vehicle, ChainMessage broadcast) {
        long hazardId = broadcast.hazardId();
        if (lastHeardUs.put(hazardId, vehicle.nowUs()) == null) {
            forgetSilentChains(vehicle);
        }
        if (broadcast.names(vehicle.id()) && !nodes.containsKey(hazardId)) {
            join(vehicle, broadcast.hazardReport());
        }
        ChainNode node = nodes.get(hazardId);
        if (node != null) {
            node.hear(vehicle, broadcast);
        }
        if (broadcast.nextNode() instanceof ChainMessage.Wanted wanted && hazardId != vehicle.id()) {
            offerToBeNext(vehicle, broadcast, wanted.c());
        }
    }

    /** Those on the side of point C respond, the nearest to C first. Oncoming and crossing traffic is gone too soon. */
    private void offerToBeNext(Vehicle vehicle, ChainMessage broadcast, Point c) {
        DangerousArea area = rules.area().areaOf(broadcast.hazardReport(), vehicle);
        OptionalDouble depthM = area.depthIfSameWayM(vehicle.pose());
        if (depthM.isPresent()
                && depthM.getAsDouble()
                        > area.nearestDepthM(broadcast.broadcaster().pose().position())) {
            double share = vehicle.pose().position().distanceTo(c) / (2 * vehicle.radioRangeM());
            vehicle.setTimer(
                    new ResponseTimer(
                            broadcast.hazardId(), broadcast.broadcaster().id()),
                    Math.round(Math.min(1, share) * rules.maxDeferUs()));
        }
    }

    private void join(Vehicle vehicle, HazardReport report) {
        nodes.put(report.hazardId(), new ChainNode(rules, report));
        vehicle.setTimer(new BroadcastTimer(report.hazardId()), 0);
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        if (timer instanceof ResponseTimer due) {
            vehicle.broadcast(new Response(vehicle.id(), vehicle.pose(), due.broadcasterId(), due.hazardId()));
            return;
        }
        long hazardId = ((BroadcastTimer) timer).hazardId();
        if (Objects.requireNonNull(nodes.get(hazardId)).broadcastOrResign(vehicle)) {
            vehicle.setTimer(timer, rules.periodUs());
        } else {
            nodes.remove(hazardId);
        }
    }

    private void forgetSilentChains(Vehicle vehicle) {
        lastHeardUs.values().removeIf(heardUs -> vehicle.nowUs() - heardUs >= rules.disconnectAfterUs());
    }
}
