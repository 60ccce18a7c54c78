package io.roadcast.protocol.chain;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.BroadcastTimer;
import io.roadcast.protocol.common.DangerousArea;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** How a vehicle comes to be a node of a hazard's chain (section 3.3). What it does as one is in {@link ChainNode}. */
final class ChainAgent implements Agent {

    private record ResponseTimer(long hazardId, long broadcasterId) implements Timer {}

    /** Runs out when every response to a search must be in. */
    private record SearchTimer(long hazardId) implements Timer {}

    private record Overheard(long hazardId, long atUs, Point from, Point here) {}

    private final ChainRules rules;

    /** Its part in each hazard's chain, where it has one. */
    private final Map<Long, ChainNode> nodes = new TreeMap<>();

    /** The broadcasts of all chains in the last T_th, oldest first. */
    private final Deque<Overheard> overheard = new ArrayDeque<>(0);

    ChainAgent(ChainRules rules) {
        this.rules = rules;
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport report) {
        long hazardId = report.hazardId();
        forgetOldBroadcasts(vehicle);
        if (!nodes.containsKey(hazardId)
                && (hazardId == vehicle.id() || overheard.stream().noneMatch(heard -> heard.hazardId() == hazardId))) {
            join(vehicle, report);
        }
        ChainNode node = nodes.get(hazardId);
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
        forgetOldBroadcasts(vehicle);
        overheard.addLast(new Overheard(
                hazardId,
                vehicle.nowUs(),
                broadcast.broadcaster().pose().position(),
                vehicle.pose().position()));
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
        } else if (timer instanceof SearchTimer search) {
            extendChain(vehicle, search.hazardId());
        } else {
            broadcast(vehicle, ((BroadcastTimer) timer).hazardId());
        }
    }

    private void broadcast(Vehicle vehicle, long hazardId) {
        ChainNode node = Objects.requireNonNull(nodes.get(hazardId));
        if (!node.broadcastOrResign(vehicle)) {
            nodes.remove(hazardId);
            vehicle.cancelTimer(new BroadcastTimer(hazardId));
            return;
        }
        vehicle.setTimer(new BroadcastTimer(hazardId), rules.periodUs());
        if (node.isSearching()) {
            vehicle.setTimer(new SearchTimer(hazardId), rules.maxDeferUs() + 2 * vehicle.radioLatencyUs());
        }
    }

    /**
     * A node names its choice in its next broadcast. Where no node covers the road beyond it, that broadcast is brought
     * forward: at one hop a period, a chain would grow hardly faster than a speeder catches up with it.
     */
    private void extendChain(Vehicle vehicle, long hazardId) {
        ChainNode node = nodes.get(hazardId);
        if (node == null || !node.hasCandidate()) {
            return;
        }
        DangerousArea area = node.area(vehicle);
        boolean coveredBeyond = overheard.stream()
                .filter(heard -> heard.hazardId() == hazardId && vehicle.nowUs() - heard.atUs() <= rules.periodUs())
                .anyMatch(heard -> area.nearestDepthM(heard.from()) > area.nearestDepthM(heard.here()));
        // A vehicle from a cross street may not have heard the chain yet, and needs the period to lose the election.
        if (!coveredBeyond && area.depthIfSameWayM(vehicle.pose()).isPresent()) {
            broadcast(vehicle, hazardId);
        }
    }

    private void forgetOldBroadcasts(Vehicle vehicle) {
        while (!overheard.isEmpty() && vehicle.nowUs() - overheard.getFirst().atUs() >= rules.disconnectAfterUs()) {
            overheard.removeFirst();
        }
    }
}
