package io.roadcast.protocol.spanning;

import io.roadcast.api.Agent;
import io.roadcast.api.Estimate;
import io.roadcast.api.HazardReport;
import io.roadcast.api.Message;
import io.roadcast.api.Timer;
import io.roadcast.api.Vehicle;

/** A vehicle's Oracle and Relay. */
final class RelayAgent implements Agent {

    /** The share by which periods vary, so that two hidden senders do not collide time after time. */
    private static final double JITTER = 0.1;

    private enum Tick implements Timer {
        ORACLE
    }

    private final long periodUs;
    private final Oracle oracle;
    private final Relay relay;

    RelayAgent(Rules rules) {
        periodUs = rules.periodUs();
        oracle = new Oracle(rules.lifetimeUs());
        relay = new Relay(rules, oracle);
    }

    @Override
    public void onStart(Vehicle vehicle) {
        vehicle.setTimer(Tick.ORACLE, (long) (vehicle.random() * periodUs));
    }

    @Override
    public void onSensed(Vehicle vehicle, HazardReport accident) {
        relay.raise(vehicle, accident);
    }

    @Override
    public void onMessage(Vehicle vehicle, Message message) {
        if (message instanceof Alarm alarm) {
            relay.hear(vehicle, alarm);
        } else {
            oracle.hear(vehicle, (OracleMessage) message);
        }
    }

    @Override
    public void onTimer(Vehicle vehicle, Timer timer) {
        if (timer instanceof Relay.Wait wait) {
            relay.forward(vehicle, wait);
            return;
        }
        oracle.expire(vehicle.nowUs());
        vehicle.broadcast(oracle.message(vehicle));
        for (Status other : oracle.reached(vehicle.nowUs())) {
            vehicle.report(new Estimate(other.id(), other.position(), other.forwardM(), other.backwardM()));
        }
        vehicle.setTimer(Tick.ORACLE, (long) (periodUs * (1 + JITTER * (vehicle.random() - 0.5))));
    }
}
