package io.roadcast.testkit;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Protocol;

/**
 * A few scripted vehicles and hazards, run on the real engine. There is no map, so each vehicle takes its road to be
 * straight. Unless told otherwise, the radio is an ideal disk of 100 m with a latency of 1 ms, and the run lasts 3 s.
 *
 * <pre>{@code
 * Scene scene = new Scene(new MyProtocol()).vehicle(1, 160).vehicle(2, 80).vehicle(3, 0).hazard(1, ACCIDENT, 1);
 * assertEquals(2, scene.run().noticeOf(3).hops());
 * scene.assertDeterministic();
 * scene.assertSurvivesHandOver();
 * }</pre>
 *
 * <p>The methods that set the scene change it and return it. A scene that makes no sense is an {@link
 * IllegalArgumentException}, and a fault of the protocol an {@link AssertionError}.
 */
public final class Scene {

    private static final double EAST_DEG = 90;
    private static final double WEST_DEG = 270;

    private final Script script;

    public Scene(Protocol protocol) {
        script = new Script(protocol);
    }

    /** Adds a vehicle that stands on the x axis, facing east. Its id is 0 or more. */
    public Scene vehicle(long id, double xM) {
        return vehicle(id, xM, 0);
    }

    /** Adds a vehicle that drives east along the x axis, or west if its speed is negative. */
    public Scene vehicle(long id, double xM, double eastMps) {
        return vehicle(id, new Pose(new Point(xM, 0), Math.abs(eastMps), eastMps < 0 ? WEST_DEG : EAST_DEG));
    }

    /** Adds a vehicle that keeps its speed and heading, from any place. */
    public Scene vehicle(long id, Pose start) {
        script.addVehicle(id, start);
        return this;
    }

    /**
     * From a time on, a vehicle that has been added is a hazard and senses that. For a regional alert, it reports the
     * place where it is at that time. All else has a scenario's defaults, and can be {@linkplain #set set} as in {@code
     * hazards.0.reach=2 km}.
     */
    public Scene hazard(long vehicleId, HazardKind kind, double startS) {
        script.addHazard(vehicleId, kind, startS);
        return this;
    }

    /** How far a frame carries, edge included. */
    public Scene radioRange(double rangeM) {
        return set("radio.range=" + Script.plain(rangeM));
    }

    public Scene duration(double durationS) {
        return set("duration=" + Script.plain(durationS));
    }

    /** Changes a key of the scenario as {@code --set} does: {@code protocol.period=2 s}, {@code radio.loss=10%}. */
    public Scene set(String assignment) {
        script.set(assignment);
        return this;
    }

    /**
     * Runs the scene from its start.
     *
     * @throws AssertionError if the protocol throws or breaks a rule of the API
     */
    public Recording run() {
        return Playback.plain(script);
    }

    /**
     * Checks that the protocol's classes use no clock, chance, hash order or changing static state, and that the scene
     * goes the same way each time.
     *
     * @throws AssertionError with the lines of code at fault, or else the first broadcast that differs
     */
    public void assertDeterministic() {
        new Checks(script).deterministic();
    }

    /**
     * Checks that the scene goes the same way when agents and timers are replaced by their copies again and again, as
     * happens when a vehicle changes zone or a service restores a checkpoint.
     *
     * @throws AssertionError with the field that cannot be copied, or else the first broadcast that differs
     */
    public void assertSurvivesHandOver() {
        new Checks(script).survivesHandOver();
    }
}
