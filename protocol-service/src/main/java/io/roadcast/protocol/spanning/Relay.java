package io.roadcast.protocol.spanning;

import io.roadcast.api.HazardReport;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.protocol.common.Alarms;
import io.roadcast.protocol.common.SeenAlarms;
import io.roadcast.protocol.spanning.Alarm.Candidate;
import io.roadcast.protocol.spanning.Alarm.Front;
import io.roadcast.protocol.spanning.Turn.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Passes each alarm on at most once, when its rank's wait is over, and ranks the relays that come next. */
final class Relay {

    record Wait(long hazardId) implements Timer {}

    private record Duty(HazardReport accident, Turn forward, Turn backward) {
        Optional<Turn> firstNeeded() {
            if (forward.isNeeded() && !(backward.isNeeded() && backward.dueUs() < forward.dueUs())) {
                return Optional.of(forward);
            }
            return backward.isNeeded() ? Optional.of(backward) : Optional.empty();
        }
    }

    private final Rules rules;
    private final Oracle oracle;
    private final SeenAlarms seen = new SeenAlarms();
    private final IdTable<Duty> duties = new IdTable<>();

    Relay(Rules rules, Oracle oracle) {
        this.rules = rules;
        this.oracle = oracle;
    }

    void raise(Vehicle vehicle, HazardReport accident) {
        if (seen.add(accident.hazardId(), vehicle.nowUs())) {
            Progress none = new Progress(vehicle.pose().position(), false);
            send(vehicle, accident, none, none);
        }
    }

    void hear(Vehicle vehicle, Alarm copy) {
        long hazardId = copy.hazardId();
        boolean isNew = seen.add(hazardId, vehicle.nowUs());
        Duty duty;
        if (isNew && Alarms.isWithinReach(copy.accident(), vehicle.pose().position())) {
            Status me = asRanked(oracle.self(vehicle));
            duty = new Duty(copy.accident(), new Turn(rules, me, Side.FORWARD), new Turn(rules, me, Side.BACKWARD));
        } else {
            duty = duties.get(hazardId);
        }
        if (duty == null) {
            return;
        }
        duty.forward().hear(vehicle, copy);
        duty.backward().hear(vehicle, copy);
        Optional<Turn> turn = duty.firstNeeded();
        if (turn.isPresent()) {
            duties.put(hazardId, duty);
            vehicle.setTimer(new Wait(hazardId), turn.get().dueUs() - vehicle.nowUs());
        } else if (!isNew) {
            vehicle.cancelTimer(new Wait(hazardId));
            duties.remove(hazardId);
        }
    }

    void forward(Vehicle vehicle, Wait wait) {
        Duty duty = Objects.requireNonNull(duties.get(wait.hazardId()));
        duties.remove(wait.hazardId());
        vehicle.report("forwarderRank", duty.firstNeeded().orElseThrow().rank());
        send(
                vehicle,
                duty.accident(),
                duty.forward().progress(),
                duty.backward().progress());
    }

    private void send(Vehicle vehicle, HazardReport accident, Progress forward, Progress backward) {
        Status me = asRanked(oracle.self(vehicle));
        List<Status> listeners = oracle.reached(vehicle.nowUs()).stream()
                .filter(listener -> Alarms.isWithinReach(accident, listener.position()))
                .map(this::asRanked)
                .toList();
        vehicle.broadcast(new Alarm(
                accident,
                me,
                front(me, Side.FORWARD, forward, listeners),
                front(me, Side.BACKWARD, backward, listeners),
                rules.payloadBytes()));
    }

    /** A listener on either side may be listed: one behind the sender can span farther ahead than all others. */
    private static Front front(Status me, Side side, Progress before, List<Status> listeners) {
        Point mySpan = me.span(side);
        Point covered = me.towardsM(side, mySpan) >= me.towardsM(side, before.covered()) ? mySpan : before.covered();
        double coveredM = me.towardsM(side, covered);
        Function<Status, Point> span = listener -> listener.span(listener.sideLike(me, side));
        Predicate<Status> addsRoad = listener -> me.towardsM(side, span.apply(listener)) > coveredM + Turn.SAME_PLACE_M;
        if (!before.stalled() && listeners.stream().noneMatch(addsRoad)) {
            return new Front(covered, List.of());
        }
        Comparator<Status> bestLast = Comparator.<Status>comparingLong(
                        listener -> Math.round(me.towardsM(side, span.apply(listener)) / Turn.SAME_PLACE_M))
                .thenComparingDouble(listener -> me.towardsM(side, listener.position()))
                .thenComparingLong(Status::id);
        List<Candidate> relays = listeners.stream()
                .filter(addsRoad.or(listener -> me.towardsM(side, listener.position()) > 0))
                .sorted(bestLast.reversed())
                .map(listener -> new Candidate(listener.id(), span.apply(listener)))
                .toList();
        return new Front(covered, List.copyOf(relays));
    }

    /** With no range, a vehicle spans to where it is, so the farthest ranks first. */
    private Status asRanked(Status status) {
        return rules.countsRanges() ? status : status.withRanges(0, 0);
    }
}
