package io.roadcast.testkit;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import java.util.List;
import java.util.function.Supplier;

/** Each vehicle repeats the first warning once, after a wait. The flawed protocols change how they get that wait. */
class Relaying implements Protocol {

    private static final Parameter<Long> WAIT =
            Parameter.duration("wait", "Before a repeat.").byDefault("10 ms");

    record Alarm(long hazardId, int sizeBytes) implements Warning, Timer {}

    abstract static class Relay implements Agent {
        private boolean known;

        abstract long waitUs();

        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            if (!known) {
                known = true;
                vehicle.broadcast(new Alarm(hazard.hazardId(), 100));
            }
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            if (!known) {
                known = true;
                vehicle.setTimer((Alarm) message, waitUs());
            }
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            vehicle.broadcast((Alarm) timer);
        }
    }

    @Override
    public String name() {
        return "relaying";
    }

    @Override
    public String description() {
        return "Repeats once.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WAIT);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        return () -> new Patient(settings.get(WAIT));
    }

    private static final class Patient extends Relay {
        /** The runtime copies these too. */
        private final transient long waitUs;

        Patient(long waitUs) {
            this.waitUs = waitUs;
        }

        @Override
        long waitUs() {
            return waitUs;
        }
    }
}
