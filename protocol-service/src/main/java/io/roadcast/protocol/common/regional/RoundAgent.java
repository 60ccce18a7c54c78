package io.roadcast.protocol.common.regional;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Gives each alert that a vehicle knows of a keeper, and calls it each round until the alert expires. */
public final class RoundAgent implements Agent {

    /** Makes keepers. It is copied with the agent, so it cannot be a lambda. */
    public interface Keepers {
        AlertKeeper keeperOf(RegionalAlert alert, Rounds rounds);
    }

    private record NextRound(long alertId) implements Timer {}

    private record Send(AlertMessage message) implements Timer {}

    private record Kept(RegionalAlert alert, AlertKeeper keeper) {}

    /** A vehicle beside the centre line can be nearer along roads than in a straight line, but not by this much. */
    private static final double BESIDE_ROAD_M = 100;

    private final Rounds rounds;
    private final Keepers keepers;
    private final Map<Long, Kept> alerts = new TreeMap<>();

    public RoundAgent(Rounds rounds, Keepers keepers) {
        this.rounds = rounds;
        this.keepers = keepers;
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport report) {
        keeperOf(vehicle, RegionalAlert.of(report));
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        AlertMessage heard = (AlertMessage) message;
        keeperOf(vehicle, heard.alert()).onHeard(vehicle, heard);
    }

    private AlertKeeper keeperOf(Vehicle vehicle, RegionalAlert alert) {
        Kept kept = alerts.get(alert.id());
        if (kept == null) {
            kept = new Kept(alert, keepers.keeperOf(alert, rounds));
            alerts.put(alert.id(), kept);
            vehicle.setTimer(new NextRound(alert.id()), Math.floorMod(-vehicle.nowUs(), rounds.periodUs()));
        }
        return kept.keeper();
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        if (timer instanceof Send send) {
            vehicle.broadcast(send.message());
            return;
        }
        Kept kept = Objects.requireNonNull(alerts.get(((NextRound) timer).alertId()));
        RegionalAlert alert = kept.alert();
        if (vehicle.nowUs() > alert.region().untilUs()) {
            alerts.remove(alert.id());
            return;
        }
        kept.keeper().onRound(vehicle, message -> send(vehicle, message));
        double outsideM = alert.place().distanceTo(vehicle.pose().position())
                - alert.region().operatingRadiusM()
                - BESIDE_ROAD_M;
        vehicle.setTimer(timer, rounds.periodUs() * Math.max(1, (long) (outsideM / rounds.strideM())));
    }

    /** Where frames take time, those of one instant would all collide. So each goes out in the round's first half. */
    private void send(Vehicle vehicle, AlertMessage message) {
        if (vehicle.airtimeUs(message.sizeBytes()) == 0) {
            vehicle.broadcast(message);
        } else {
            vehicle.setTimer(new Send(message), (long) (vehicle.random() * rounds.periodUs() / 2));
        }
    }
}
