package io.roadcast.protocol.flooding;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import io.roadcast.protocol.common.Alarms;
import io.roadcast.protocol.common.SeenAlarms;
import java.util.List;
import java.util.function.Supplier;

/** Every vehicle within an accident's reach repeats its alarm once, whatever else it hears. */
public final class Flooding implements Protocol {

    private static final Parameter<Double> SPREAD = Parameter.number(
                    "spread", "A vehicle waits at random for up to so many of the alarm's airtimes.")
            .byDefault("32")
            .between("0", "10000");

    /** It is also the timer of its own repeat. */
    private record Alarm(HazardReport accident, int sizeBytes) implements Warning, Timer {
        @Override
        public long hazardId() {
            return accident.hazardId();
        }
    }

    private record Flooder(int payloadBytes, double spread, SeenAlarms seen) implements Agent {

        @Override
        public void onSensed(Vehicle vehicle, HazardReport accident) {
            if (seen.add(accident.hazardId(), vehicle.nowUs())) {
                vehicle.broadcast(new Alarm(accident, payloadBytes));
            }
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            Alarm alarm = (Alarm) message;
            if (seen.add(alarm.hazardId(), vehicle.nowUs())
                    && Alarms.isWithinReach(alarm.accident(), vehicle.pose().position())) {
                // All receivers have the frame at one moment, and would all find the channel free.
                vehicle.setTimer(alarm, (long) (vehicle.random() * spread * vehicle.airtimeUs(payloadBytes)));
            }
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            vehicle.broadcast((Alarm) timer);
        }
    }

    @Override
    public String name() {
        return "flooding";
    }

    @Override
    public String description() {
        return "Every vehicle within an accident's reach repeats its alarm once.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return List.of(HazardKind.ACCIDENT);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Alarms.PAYLOAD, SPREAD);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        int payloadBytes = settings.get(Alarms.PAYLOAD).intValue();
        double spread = settings.get(SPREAD);
        return () -> new Flooder(payloadBytes, spread, new SeenAlarms());
    }
}
