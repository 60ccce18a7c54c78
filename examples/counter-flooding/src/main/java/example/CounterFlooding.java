package example;

import io.roadcast.api.*;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

public final class CounterFlooding implements Protocol {
    private static final Parameter<Long> WAIT =
            Parameter.duration("wait", "The longest wait before a repeat.").byDefault("50 ms");
    private static final Parameter<Long> ENOUGH =
            Parameter.integer("enough", "So many copies cancel a repeat.").byDefault("3");

    private record Alarm(long hazardId, Point place, double reachM, int sizeBytes) implements Warning, Timer {}

    private record Relay(long waitUs, long enough, TreeMap<Long, Long> copiesHeard) implements Agent {
        public void onSensed(Vehicle vehicle, HazardReport accident) {
            if (copiesHeard.putIfAbsent(accident.hazardId(), 1L) == null) {
                vehicle.broadcast(new Alarm(accident.hazardId(), accident.pose().position(), accident.reachM(), 300));
            }
        }

        public void onMessage(Vehicle vehicle, Message message) {
            Alarm alarm = (Alarm) message;
            long copies = copiesHeard.merge(alarm.hazardId(), 1L, Long::sum);
            if (copies >= enough) {
                vehicle.cancelTimer(alarm);
            } else if (copies == 1 && vehicle.pose().position().distanceTo(alarm.place()) <= alarm.reachM()) {
                vehicle.setTimer(alarm, (long) (vehicle.random() * waitUs));
            }
        }

        public void onTimer(Vehicle vehicle, Timer timer) {
            vehicle.broadcast((Alarm) timer);
        }
    }

    public String name() {
        return "counter-flooding";
    }

    public String description() {
        return "Repeats an accident's alarm after a random wait, unless enough neighbours already have.";
    }

    public List<HazardKind> hazardKinds() {
        return List.of(HazardKind.ACCIDENT);
    }

    public List<Parameter<?>> parameters() {
        return List.of(WAIT, ENOUGH);
    }

    public Supplier<Agent> configure(Settings settings) {
        return () -> new Relay(settings.get(WAIT), settings.get(ENOUGH), new TreeMap<>());
    }
}
