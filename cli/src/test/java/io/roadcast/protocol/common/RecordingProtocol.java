package io.roadcast.protocol.common;

import io.roadcast.api.Agent;
import io.roadcast.api.Estimate;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Parameter;
import io.roadcast.api.Pose;
import io.roadcast.api.Protocol;
import io.roadcast.api.RoadMap;
import io.roadcast.api.Settings;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Logs what another protocol's agents broadcast, in a run on one thread. The runtime copies only classes of this
 * protocol's own jar, so it is given keys in place of the other's agents, messages and timers.
 */
record RecordingProtocol(Protocol protocol, List<Broadcast<?>> log) implements Protocol {

    private static final AtomicLong LAST_KEY = new AtomicLong();
    private static final Map<Long, Recorded> AGENTS = new ConcurrentHashMap<>();
    private static final CopyOnWriteArrayList<Timer> TIMERS = new CopyOnWriteArrayList<>();

    @Override
    public String name() {
        return protocol.name();
    }

    @Override
    public String description() {
        return protocol.description();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return protocol.parameters();
    }

    @Override
    public Supplier<Agent> configure(Settings settings) {
        Supplier<Agent> agents = protocol.configure(settings);
        return () -> {
            long key = LAST_KEY.incrementAndGet();
            AGENTS.put(key, new Recorded(agents.get(), log));
            return new RecordingAgent(key);
        };
    }

    private interface Logged extends Message {
        int index();
    }

    private record LoggedMessage(int index, int sizeBytes) implements Logged {}

    private record LoggedWarning(int index, int sizeBytes, long hazardId) implements Logged, Warning {}

    private record Recorded(Agent agent, List<Broadcast<?>> log) {}

    private record RecordingAgent(long key) implements Agent {

        @Override
        public void onStart(Vehicle vehicle) {
            real().agent().onStart(recording(vehicle));
        }

        @Override
        public void onSensed(Vehicle vehicle, HazardReport hazard) {
            real().agent().onSensed(recording(vehicle), hazard);
        }

        @Override
        public void onMessage(Vehicle vehicle, Message message) {
            real().agent()
                    .onMessage(
                            recording(vehicle),
                            real().log().get(((Logged) message).index()).message());
        }

        @Override
        public void onTimer(Vehicle vehicle, Timer timer) {
            real().agent().onTimer(recording(vehicle), TIMERS.get(((TimerKey) timer).index()));
        }

        private Recorded real() {
            return Objects.requireNonNull(AGENTS.get(key));
        }

        private Vehicle recording(Vehicle vehicle) {
            return new RecordingVehicle(vehicle, real().log());
        }
    }

    private record TimerKey(int index) implements Timer {

        static TimerKey of(Timer timer) {
            TIMERS.addIfAbsent(timer);
            return new TimerKey(TIMERS.indexOf(timer));
        }
    }

    private record RecordingVehicle(Vehicle vehicle, List<Broadcast<?>> log) implements Vehicle {

        @Override
        public long airtimeUs(int sizeBytes) {
            return vehicle.airtimeUs(sizeBytes);
        }

        @Override
        public void report(String name, long value) {
            vehicle.report(name, value);
        }

        @Override
        public void report(Estimate estimate) {
            vehicle.report(estimate);
        }

        @Override
        public void broadcast(Message message) {
            vehicle.broadcast(
                    message instanceof Warning warning
                            ? new LoggedWarning(log.size(), message.sizeBytes(), warning.hazardId())
                            : new LoggedMessage(log.size(), message.sizeBytes()));
            log.add(new Broadcast<>(id(), nowUs(), pose().position(), message));
        }

        @Override
        public long id() {
            return vehicle.id();
        }

        @Override
        public long nowUs() {
            return vehicle.nowUs();
        }

        @Override
        public Pose pose() {
            return vehicle.pose();
        }

        @Override
        public RoadMap map() {
            return vehicle.map();
        }

        @Override
        public double radioRangeM() {
            return vehicle.radioRangeM();
        }

        @Override
        public long radioLatencyUs() {
            return vehicle.radioLatencyUs();
        }

        @Override
        public double random() {
            return vehicle.random();
        }

        @Override
        public void setTimer(Timer timer, long delayUs) {
            vehicle.setTimer(TimerKey.of(timer), delayUs);
        }

        @Override
        public void cancelTimer(Timer timer) {
            vehicle.cancelTimer(TimerKey.of(timer));
        }
    }
}
