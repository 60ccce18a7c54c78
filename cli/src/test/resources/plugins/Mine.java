package mine;

import io.roadcast.api.*;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;

/** A protocol that works, and variants of it for PluginsTest, which compiles this file. */
public class Mine implements Protocol {
    enum Urgency { HIGH }

    record Alarm(long hazardId, int sizeBytes, List<Urgency> urgency) implements Warning, Timer {}

    record Relay(TreeSet<Long> seen) implements Agent {
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            onMessage(vehicle, new Alarm(hazard.hazardId(), 100, List.of(Urgency.HIGH)));
        }

        public void onMessage(Vehicle vehicle, Message message) {
            if (seen.add(((Alarm) message).hazardId())) {
                vehicle.setTimer((Alarm) message, (long) (vehicle.random() * 1e6));
            }
        }

        public void onTimer(Vehicle vehicle, Timer timer) {
            vehicle.broadcast((Alarm) timer);
        }
    }

    public String name() { return "mine"; }
    public String description() { return "Floods slowly."; }
    public List<Parameter<?>> parameters() { return List.of(); }
    public Supplier<Agent> configure(Settings settings) { return () -> new Relay(new TreeSet<>()); }

    static <T> T fail() { throw new IllegalStateException("out of order"); }

    public static class Other extends Mine {
        public String name() { return "other"; }
    }

    static class Hidden extends Mine {}

    public static class Demanding extends Mine {
        public Demanding(int argument) {}
    }

    public static class ThrowsWhenMade extends Mine {
        final Object field = fail();
    }

    public static class ThrowsWhenLoaded extends Mine {
        static final Parameter<Long> WAIT = Parameter.duration("wait", "").byDefault("3 km");
    }

    public static class Peeks extends Mine {
        final Object inside = io.roadcast.core.stage.Service.RADIO;
    }

    public static class Clashes extends Mine {
        public String name() { return "No_Ack"; }
    }

    public static class BadName extends Mine {
        public String name() { return "../mine"; }
    }

    public static class NullParameters extends Mine {
        public List<Parameter<?>> parameters() { return null; }
    }

    public static class NameParameter extends Mine {
        public List<Parameter<?>> parameters() { return List.of(Parameter.text("Name", "")); }
    }

    public static class TwinParameters extends Mine {
        public List<Parameter<?>> parameters() { return List.of(Parameter.text("aB", ""), Parameter.text("a-b", "")); }
    }

    public static class BadDefault extends Mine {
        public List<Parameter<?>> parameters() { return List.of(Parameter.integer("n", "").byDefault("0").between("1", "9")); }
    }

    public static class ThrowsInDefault extends Mine {
        public List<Parameter<?>> parameters() { return List.of(Parameter.integer("n", "").byDefault("?", s -> fail())); }
    }

    public static class ThrowsInConfigure extends Mine {
        public Supplier<Agent> configure(Settings settings) { return fail(); }
    }

    public static class NoAgent extends Mine {
        public Supplier<Agent> configure(Settings settings) { return () -> null; }
    }

    public static class ThrowsInAgent extends Mine {
        public Supplier<Agent> configure(Settings settings) { return Thrower::new; }
    }

    record Thrower() implements Agent {
        public void onStart(Vehicle vehicle) { fail(); }
    }

    public static class HoldsLambda extends Mine {
        public Supplier<Agent> configure(Settings settings) { return () -> new Holder((Runnable) () -> {}); }
    }

    public static class HoldsThread extends Mine {
        public Supplier<Agent> configure(Settings settings) { return () -> new Holder(new Thread()); }
    }

    record Holder(Object held) implements Agent {}
}
