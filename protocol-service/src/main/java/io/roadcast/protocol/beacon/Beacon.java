package io.roadcast.protocol.beacon;

import io.roadcast.api.AccessCategory;
import io.roadcast.api.Agent;
import io.roadcast.api.HazardKind;
import io.roadcast.api.Message;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import java.util.List;
import java.util.function.Supplier;

/** Every vehicle sends one frame in each period, and nobody passes anything on. */
public final class Beacon implements Protocol {

    enum Phase {
        FIXED,
        REDRAWN
    }

    private static final Parameter<Long> PERIOD = Parameter.duration("period", "Time between a vehicle's beacons.")
            .byDefault("100 ms")
            .between("100 µs", "1 h");
    private static final Parameter<Long> PAYLOAD = Parameter.size("payload", "A beacon's size, without headers.")
            .byDefault("300 B")
            .between("0 B", "2304 B");
    private static final Parameter<Phase> PHASE = Parameter.choice(
                    "phase", Phase.class, "Whether a vehicle draws its moment in the period once, or in every period.")
            .byDefault("fixed");
    private static final Parameter<AccessCategory> CATEGORY = Parameter.choice(
                    "category", AccessCategory.class, "How beacons compete for an 802.11p channel.")
            .byDefault("legacy");

    private record Hello(int sizeBytes, AccessCategory accessCategory) implements Message {}

    /** Time to send the beacon of the period that began then. */
    private record Turn(long periodStartUs) implements Timer {}

    private record Beaconing(long periodUs, Phase phase, Hello hello) implements Agent {

        @Override
        public void onStart(Vehicle vehicle) {
            vehicle.setTimer(new Turn(vehicle.nowUs()), drawMoment(vehicle));
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            vehicle.broadcast(hello);
            long nextPeriodUs = ((Turn) timer).periodStartUs() + periodUs;
            long delayUs = phase == Phase.FIXED ? periodUs : nextPeriodUs + drawMoment(vehicle) - vehicle.nowUs();
            vehicle.setTimer(new Turn(nextPeriodUs), delayUs);
        }

        private long drawMoment(Vehicle vehicle) {
            return (long) (vehicle.random() * periodUs);
        }
    }

    @Override
    public String name() {
        return "beacon";
    }

    @Override
    public String description() {
        return "Every vehicle sends periodic beacons, which warn of nothing. For measuring the channel.";
    }

    @Override
    public List<HazardKind> hazardKinds() {
        return List.of();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PERIOD, PAYLOAD, PHASE, CATEGORY);
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Hello hello = new Hello(settings.get(PAYLOAD).intValue(), settings.get(CATEGORY));
        Beaconing agent = new Beaconing(settings.get(PERIOD), settings.get(PHASE), hello);
        return () -> agent;
    }
}
