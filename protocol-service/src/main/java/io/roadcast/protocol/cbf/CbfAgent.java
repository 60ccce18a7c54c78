package io.roadcast.protocol.cbf;

import io.roadcast.api.Agent;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Point;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;
import io.roadcast.api.Warning;
import io.roadcast.protocol.common.Alarms;
import io.roadcast.protocol.common.SeenAlarms;
import java.util.LinkedHashMap;
import java.util.Map;

/** Holds each new alarm for a time that falls with distance, and repeats it unless another vehicle does so first. */
final class CbfAgent implements Agent {

    record Rules(int payloadBytes, double maxRangeM, long minWaitUs, long maxWaitUs, int hopLimit) {
        long waitUs(double distanceM) {
            return Math.round(maxWaitUs - (maxWaitUs - minWaitUs) * Math.min(1, distanceM / maxRangeM));
        }
    }

    /** {@code hopsLeft} counts this broadcast too. */
    private record Alarm(HazardReport accident, Point sentFrom, int hopsLeft, int payloadBytes) implements Warning {

        /** The sender's position and the hop count. */
        private static final int HEADER_BYTES = 8 + 1;

        @Override
        public long hazardId() {
            return accident.hazardId();
        }

        @Override
        public int sizeBytes() {
            return payloadBytes + HEADER_BYTES;
        }
    }

    private record Contention(long hazardId) implements Timer {}

    private final Rules rules;
    private final SeenAlarms seen = new SeenAlarms();
    private final Map<Long, Alarm> held = new LinkedHashMap<>();

    CbfAgent(Rules rules) {
        this.rules = rules;
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport accident) {
        if (seen.add(accident.hazardId(), vehicle.nowUs())) {
            send(vehicle, accident, rules.hopLimit());
        }
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        Alarm alarm = (Alarm) message;
        if (seen.add(alarm.hazardId(), vehicle.nowUs())) {
            contend(vehicle, alarm);
        } else if (held.remove(alarm.hazardId()) != null) {
            vehicle.cancelTimer(new Contention(alarm.hazardId()));
        }
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        Alarm alarm = held.remove(((Contention) timer).hazardId());
        if (alarm != null) {
            send(vehicle, alarm.accident(), alarm.hopsLeft() - 1);
        }
    }

    private void contend(Vehicle vehicle, Alarm alarm) {
        Point here = vehicle.pose().position();
        if (alarm.hopsLeft() > 1 && Alarms.isWithinReach(alarm.accident(), here)) {
            held.put(alarm.hazardId(), alarm);
            vehicle.setTimer(new Contention(alarm.hazardId()), rules.waitUs(here.distanceTo(alarm.sentFrom())));
        }
    }

    private void send(Vehicle vehicle, HazardReport accident, int hopsLeft) {
        vehicle.broadcast(new Alarm(accident, vehicle.pose().position(), hopsLeft, rules.payloadBytes()));
    }
}
