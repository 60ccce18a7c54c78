package io.roadcast.testkit;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Point;
import io.roadcast.api.Pose;
import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.RoadNetworkBuilder;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.trace.Track;
import io.roadcast.core.trace.TrackBuilder;
import io.roadcast.protocol.runtime.Declaration;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a scene has been told, and the plan of a run that follows from it. */
final class Script {

    private static final String SCENARIO = """
            duration: 3 s
            traffic: {trace: scene}
            radio: {range: 100 m, latency: 1 ms}
            hazards: [%s]
            protocol: {name: "%s"}
            """;

    final Protocol protocol;

    private final Map<Long, Pose> vehicles = new TreeMap<>();
    private final List<String> hazards = new ArrayList<>();
    private final List<String> sets = new ArrayList<>();

    Script(Protocol protocol) {
        Declaration.faultOf(protocol).ifPresent(fault -> {
            throw new AssertionError(protocol.getClass().getName() + ": " + fault);
        });
        this.protocol = protocol;
    }

    void addVehicle(long id, Pose start) {
        double sum = start.position().xM() + start.position().yM() + start.speedMps() + start.headingDeg();
        if (id < 0 || start.speedMps() < 0 || !Double.isFinite(sum)) {
            throw new IllegalArgumentException(
                    "vehicle " + id + " at " + start + ": expected finite numbers, and an id and speed of 0 or more");
        }
        if (vehicles.putIfAbsent(id, start) != null) {
            throw new IllegalArgumentException("the scene already has a vehicle " + id);
        }
    }

    void addHazard(long vehicleId, HazardKind kind, double startS) {
        Pose start = vehicles.get(vehicleId);
        if (start == null) {
            throw new IllegalArgumentException("add vehicle " + vehicleId + " before its hazard");
        }
        String entry = "kind: " + kind + ", start: " + plain(startS);
        Point place = placeAt(start, startS);
        hazards.add(
                kind == HazardKind.REGIONAL
                        ? "{%s, reporter: %s, at: [%s, %s]}"
                                .formatted(entry, vehicleId, plain(place.xM()), plain(place.yM()))
                        : "{%s, vehicle: %s}".formatted(entry, vehicleId));
    }

    void set(String assignment) {
        sets.add(assignment);
    }

    /** A number as a scenario takes it. */
    static String plain(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("expected a finite number, found " + value);
        }
        return BigDecimal.valueOf(value).toPlainString();
    }

    RunPlan plan(int zones) {
        if (vehicles.isEmpty()) {
            throw new IllegalArgumentException("the scene has no vehicle");
        }
        List<String> all = new ArrayList<>(sets);
        all.add("zones=" + zones);
        try {
            Scenario scenario = new ScenarioReader(List.of(protocol))
                    .parse(
                            SCENARIO.formatted(String.join(", ", hazards), protocol.name()),
                            Path.of(""),
                            "the scene",
                            Overrides.of(all.toArray(String[]::new)),
                            warning -> {});
            List<Track> tracks = vehicles.entrySet().stream()
                    .map(start -> trackOf(start.getKey(), start.getValue(), scenario.durationUs()))
                    .toList();
            return new RunPlan(scenario, new RoadNetworkBuilder().build(null), Buildings.NONE, tracks, false);
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static Track trackOf(long id, Pose start, long durationUs) {
        TrackBuilder track = Track.builder(id, Long.toString(id));
        for (long atUs : new long[] {0, durationUs}) {
            Point place = placeAt(start, atUs / 1e6);
            track.row(atUs, place.xM(), place.yM()).heading((start.headingDeg() % 360 + 360) % 360);
        }
        return track.build();
    }

    /** The way is rounded to a micrometre, so that a vehicle that heads east stays on its line. */
    private static Point placeAt(Pose start, double timeS) {
        double wayUm = start.speedMps() * timeS * 1e6;
        double headingRad = StrictMath.toRadians(start.headingDeg());
        return new Point(
                start.position().xM() + Math.rint(wayUm * StrictMath.sin(headingRad)) / 1e6,
                start.position().yM() + Math.rint(wayUm * StrictMath.cos(headingRad)) / 1e6);
    }
}
