package io.roadcast.protocol.chain;

import static io.roadcast.protocol.chain.ChainMessage.FIRST;
import static io.roadcast.protocol.chain.ChainMessage.YIELDING;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Point;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.chain.ChainMessage.BroadcasterStatus;
import io.roadcast.protocol.chain.ChainMessage.Chosen;
import io.roadcast.protocol.chain.ChainMessage.Empty;
import io.roadcast.protocol.chain.ChainMessage.NextNode;
import io.roadcast.protocol.chain.ChainMessage.Wanted;
import io.roadcast.protocol.common.DangerousArea;
import io.roadcast.protocol.common.Knowledge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's life as a broadcasting node of one hazard's chain (section 3.4). It remembers the broadcasts of the
 * last T_th, and each time it is due to broadcast, it runs the paper's two algorithms on them. "Wait for a broadcast
 * for T_th" thus becomes "look for one among those".
 */
final class ChainNode {

    private static final long NOBODY = -1;

    /** A broadcast, with when and where this node was as it arrived. */
    private record Heard(ChainMessage message, long atUs, Point here) {}

    private final ChainRules rules;
    private final Knowledge hazard;
    private final List<Heard> heard = new ArrayList<>();

    /** A node is first until somebody names it as their next. */
    private int sequenceNumber = FIRST;

    private long broadcastTimestampUs = Long.MIN_VALUE;
    private long previousId = NOBODY;
    private long nextId = NOBODY;

    /** While it looks for a next node: point C, and the best response so far. */
    private @Nullable Point c;

    private @Nullable Response bestResponse;

    ChainNode(ChainRules rules, HazardReport report) {
        this.rules = rules;
        this.hazard = new Knowledge(report);
    }

    void sense(HazardReport report) {
        hazard.sensed(report);
    }

    void hear(Vehicle vehicle, ChainMessage message) {
        hazard.heard(message.hazardReport());
        heard.add(new Heard(message, vehicle.nowUs(), vehicle.pose().position()));
        if (message.names(vehicle.id()) && message.broadcastTimestampUs() >= broadcastTimestampUs) {
            // This also renumbers the chain after a hand-over, and makes the node that asked for it first.
            sequenceNumber = message.sequenceNumber() + 1;
            previousId = message.broadcaster().id();
            broadcastTimestampUs = message.broadcastTimestampUs();
        } else if (sequenceNumber > FIRST && isFromPrevious(message)) {
            broadcastTimestampUs = message.broadcastTimestampUs();
        } else if (sequenceNumber == FIRST
                && isFromNext(message)
                && message.broadcaster().wantsFirst()) {
            sequenceNumber = YIELDING;
            nextId = message.broadcaster().id();
        }
    }

    void consider(Response response) {
        if (c != null && (bestResponse == null || distanceM(response, c) < distanceM(bestResponse, c))) {
            bestResponse = response;
        }
    }

    boolean isSearching() {
        return c != null;
    }

    boolean hasCandidate() {
        return bestResponse != null;
    }

    DangerousArea area(Vehicle vehicle) {
        return rules.area().areaOf(hazard.report(), vehicle);
    }

    /** Sends this period's broadcast, or returns false if the vehicle is a node no longer. */
    boolean broadcastOrResign(Vehicle vehicle) {
        heard.removeIf(entry -> vehicle.nowUs() - entry.atUs() >= rules.disconnectAfterUs());
        DangerousArea area = area(vehicle);
        if (takesOverUnanswered(vehicle)) {
            sequenceNumber = FIRST;
        }
        boolean continues = switch (sequenceNumber) {
            case YIELDING -> !handOverIsDone();
            case FIRST -> winsElection(vehicle, area);
            default -> broadcastDecision(vehicle);
        };
        if (!continues || !isStillOfUse(vehicle, area)) {
            return false;
        }
        if (sequenceNumber <= FIRST) {
            broadcastTimestampUs = vehicle.nowUs();
        }
        Response found = bestResponse;
        c = null;
        bestResponse = null;
        vehicle.broadcast(new ChainMessage(
                new BroadcasterStatus(vehicle.id(), vehicle.pose(), sequenceNumber > FIRST && hazard.everSensed()),
                sequenceNumber,
                sequenceNumber == YIELDING ? new Chosen(nextId) : nextNode(vehicle, area, found),
                sequenceNumber > FIRST && fromPrevious().isPresent(),
                broadcastTimestampUs,
                hazard.report()));
        return true;
    }

    /** Algorithm 1, Next-Node, after the two cases that section 3.3 adds: the chain's end, and a finished search. */
    private NextNode nextNode(Vehicle vehicle, DangerousArea area, @Nullable Response found) {
        double depthM = area.nearestDepthM(vehicle.pose().position());
        if (depthM > area.extentM()) {
            nextId = NOBODY;
            return new Empty();
        }
        if (found != null) {
            return choose(found.responderId());
        }
        Optional<Heard> next = latest(this::isFromNext); // line 4
        if (next.isEmpty()) {
            return findCandidateNodes(vehicle, area, depthM); // line 7
        }
        BroadcasterStatus status = next.get().message().broadcaster();
        double distanceM = area.nearestDepthM(status.pose().position())
                - area.nearestDepthM(next.get().here()); // line 11
        if (distanceM <= rules.leastGap() * vehicle.radioRangeM()) {
            return findCandidateNodes(vehicle, area, depthM); // line 14
        }
        return choose(status.id()); // line 16
    }

    /** Algorithm 2, Broadcast-Decision. */
    private boolean broadcastDecision(Vehicle vehicle) {
        Optional<Heard> previous = fromPrevious(); // line 5
        if (previous.isPresent()) {
            // Lines 7 to 13. While the previous node is only looking, it has not yet updated the chain.
            ChainMessage message = previous.get().message();
            return message.names(vehicle.id()) || message.nextNode() instanceof Wanted;
        }
        for (Heard other : heard) { // line 15
            ChainMessage message = other.message();
            long timestampUs = message.broadcastTimestampUs();
            boolean prevails = message.connectionBit() // line 20
                    || timestampUs > broadcastTimestampUs
                    || (timestampUs == broadcastTimestampUs
                            && message.broadcaster().id() > vehicle.id());
            // Its own next node is no rival, unless a newer timestamp shows that it is connected through another.
            boolean followsIt = message.broadcaster().id() == nextId && timestampUs <= broadcastTimestampUs;
            if (prevails && message.sequenceNumber() != sequenceNumber - 1 && !followsIt) {
                return false; // line 22
            }
        }
        return true; // line 26
    }

    /** Section 3.3: of several first nodes, one that goes the hazard's way prevails, and then the highest id. */
    private boolean winsElection(Vehicle vehicle, DangerousArea area) {
        boolean sameWay = area.depthIfSameWayM(vehicle.pose()).isPresent();
        for (Heard entry : heard) {
            BroadcasterStatus rival = entry.message().broadcaster();
            boolean stillFirst = entry.message().sequenceNumber() == FIRST
                    && vehicle.nowUs() - entry.atUs() <= rules.periodUs()
                    && latest(message -> message.broadcaster().id() == rival.id())
                            .equals(Optional.of(entry));
            boolean rivalSameWay = area.depthIfSameWayM(rival.pose()).isPresent();
            if (stillFirst && (sameWay == rivalSameWay ? rival.id() > vehicle.id() : rivalSameWay)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Section 3.4.1: for the second node, a disconnection counts as the first node's acknowledgement. A later node is
     * under Algorithm 2, and heads what is left of its chain only if no other node prevails.
     */
    private boolean takesOverUnanswered(Vehicle vehicle) {
        return sequenceNumber > FIRST
                && hazard.everSensed()
                && fromPrevious().isEmpty()
                && (sequenceNumber == FIRST + 1 || broadcastDecision(vehicle));
    }

    /** The next node has spoken as the first, or has not spoken at all. */
    private boolean handOverIsDone() {
        return latest(message -> message.broadcaster().id() == nextId)
                .map(entry -> !entry.message().broadcaster().wantsFirst())
                .orElse(true);
    }

    /**
     * The paper leaves open when a node gives up of its own accord. Unless it has just seen the hazard, it does so
     * when its report is stale, when it has turned off the road, or when it is more than a range outside the area.
     * One that saw the hazard pass stays while it has a next node to hand over to, or the chain would lack a first.
     */
    private boolean isStillOfUse(Vehicle vehicle, DangerousArea area) {
        if (hazard.sensedSince(vehicle.nowUs() - rules.periodUs())) {
            return true;
        }
        double depthM = area.depthM(vehicle.pose().position()).orElse(Double.POSITIVE_INFINITY);
        boolean awaitsHandOver = hazard.everSensed() && latest(this::isFromNext).isPresent();
        return !rules.area().isStale(hazard.report(), vehicle.nowUs())
                && (depthM >= -vehicle.radioRangeM() || awaitsHandOver)
                && depthM <= area.extentM() + vehicle.radioRangeM();
    }

    private NextNode findCandidateNodes(Vehicle vehicle, DangerousArea area, double depthM) {
        c = area.pointAt(depthM + rules.preferredGap() * vehicle.radioRangeM());
        return new Wanted(c);
    }

    private NextNode choose(long vehicleId) {
        nextId = vehicleId;
        return new Chosen(vehicleId);
    }

    private Optional<Heard> fromPrevious() {
        return latest(this::isFromPrevious);
    }

    /** A hand-over changes the previous node's number, so it is known by its id too. */
    private boolean isFromPrevious(ChainMessage message) {
        return (message.sequenceNumber() == sequenceNumber - 1
                        || message.broadcaster().id() == previousId)
                && message.broadcastTimestampUs() >= broadcastTimestampUs;
    }

    /** Just after a hand-over the next node still has its old number, so it is known by its id too. */
    private boolean isFromNext(ChainMessage message) {
        return (message.sequenceNumber() == sequenceNumber + 1
                        || message.broadcaster().id() == nextId)
                && message.broadcastTimestampUs() <= broadcastTimestampUs;
    }

    private Optional<Heard> latest(Predicate<ChainMessage> test) {
        for (int i = heard.size() - 1; i >= 0; i--) {
            if (test.test(heard.get(i).message())) {
                return Optional.of(heard.get(i));
            }
        }
        return Optional.empty();
    }

    private static double distanceM(Response response, Point point) {
        return response.responder().position().distanceTo(point);
    }
}
