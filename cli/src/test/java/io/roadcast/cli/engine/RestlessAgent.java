package io.roadcast.cli.engine;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import io.roadcast.core.random.RandomStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/**
 * Folds everything that happens to it into a hash, and lets the hash decide what it sends and when. One event that is
 * lost, doubled or out of order therefore changes the digest.
 */
final class RestlessAgent implements Agent {

    private record Chatter(long hash, List<Long> recent) implements Message {
        @Override
        public int sizeBytes() {
            return Math.floorMod(hash, 1000);
        }
    }

    private record Relay(long hazard) implements Timer {}

    private final TreeMap<Long, Integer> heardOf = new TreeMap<>();
    private final ArrayDeque<Long> recent = new ArrayDeque<>();
    private final int[] counts = new int[4];
    private final List<String> lastEvents = new ArrayList<>();
    private List<Long> quoted = List.of();
    private long hash;

    @Override
    public void onStart(Vehicle vehicle) {
        note(vehicle, "start", vehicle.id());
        vehicle.setTimer(Scripted.Tick.FIRST, (long) (vehicle.random() * 1_500_000));
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport hazard) {
        note(
                vehicle,
                "sensed",
                hazard.hazardId()
                        + Double.doubleToLongBits(hazard.pose().position().xM()));
        if (vehicle.random() < 0.2) {
            vehicle.broadcast(new Scripted.Alert(hazard.hazardId()));
        }
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        if (message instanceof Chatter chatter) {
            note(vehicle, "chatter", chatter.hash() + chatter.recent().hashCode());
        } else if (message instanceof Warning warning) {
            note(vehicle, "warning", warning.hazardId());
            int times = heardOf.merge(warning.hazardId(), 1, Integer::sum);
            if (times % 16 == 1) {
                // Round delays make timers, frames and steps meet in the same microsecond.
                vehicle.setTimer(new Relay(warning.hazardId()), Math.floorMod(hash, 4) * 50_000L);
            } else if (times % 16 == 3) {
                vehicle.cancelTimer(new Relay(warning.hazardId()));
            }
        }
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        note(vehicle, "timer", heardOf.hashCode() + Arrays.hashCode(counts));
        if (timer instanceof Relay relay) {
            vehicle.broadcast(new Scripted.Alert(relay.hazard()));
        } else if (timer == Scripted.Tick.FIRST) {
            vehicle.setTimer(Scripted.Tick.SECOND, 0);
            vehicle.setTimer(timer, 1 + (long) (vehicle.random() * 3_000_000));
        } else {
            vehicle.broadcast(new Chatter(hash, quoted));
        }
    }

    private void note(Vehicle vehicle, String event, long value) {
        long place = Double.doubleToLongBits(vehicle.pose().position().distanceTo(new Point(0, 0)));
        hash = RandomStream.combine(hash + lastEvents.hashCode(), value + vehicle.nowUs() + place);
        counts[Math.floorMod(hash, counts.length)]++;
        recent.addLast(hash);
        quoted = recent.stream().filter(earlier -> earlier % 2 == 0).toList();
        lastEvents.add(event);
        if (recent.size() > 3) {
            recent.removeFirst();
            lastEvents.remove(0);
        }
    }
}
