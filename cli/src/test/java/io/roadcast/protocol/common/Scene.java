package io.roadcast.protocol.common;

import io.roadcast.api.Point;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.RoadAttributes;
import io.roadcast.core.road.RoadClass;
import io.roadcast.core.road.RoadNetworkBuilder;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.protocol.runtime.Protocols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Scripted vehicles on a road that, unless told otherwise, runs along the x axis. The radio reaches 100 m, so point C
 * lies 80 m from a node and a next node is too close at 60 m. The period is 1 s and the area's extent 12.6 s.
 */
public final class Scene {

    /** The id of the vehicle that {@link #hazardAt} adds. */
    public static final long HAZARD = 99;

    private static final String SCENARIO = """
            zones: 1
            traffic: {trace: scripted.csv}
            radio: {range: 100 m, latency: 1 ms}
            hazards: [{name: hazard, kind: speeding, detectedBy: self, detectionRange: 30 m}]
            protocol: {name: %s, period: 1 s}
            """;

    private static final RoadAttributes AVENUE = new RoadAttributes("", RoadClass.PRIMARY, false, false, 2, 2, 20);

    private final String protocol;
    private final List<String> sets = new ArrayList<>();
    private final List<Car> cars = new ArrayList<>();
    private List<Point> road = List.of(new Point(-3000, 0), new Point(5000, 0));

    public Scene(String protocol) {
        this.protocol = protocol;
    }

    /** Changes the scenario, as {@code --set} does. */
    public Scene set(String... assignments) {
        sets.addAll(Arrays.asList(assignments));
        return this;
    }

    public Scene detectedByOthers() {
        return set("hazards.0.detectedBy=others");
    }

    public Scene road(Point... shape) {
        road = List.of(shape);
        return this;
    }

    public Car hazardAt(double xM) {
        return car(HAZARD, xM).isHazard("hazard");
    }

    public Car car(long id, double xM) {
        return carAppearing(id, 0, new Point(xM, 0));
    }

    public Car carAppearing(long id, double atS, Point place) {
        Car car = new Car(id, atS, place);
        cars.add(car);
        return car;
    }

    /** Vehicles 1, 2 and so on at these places, all driving east at one speed. */
    public Scene convoy(double speedMps, double... xsM) {
        for (int i = 0; i < xsM.length; i++) {
            car(i + 1, xsM[i]).east(speedMps);
        }
        return this;
    }

    public Recording run(int durationS) {
        set("duration=" + durationS);
        Scenario scenario = new ScenarioReader(Protocols.installed())
                .parse(
                        SCENARIO.formatted(protocol),
                        Path.of(""),
                        "scene",
                        Overrides.of(sets.toArray(String[]::new)),
                        warning -> {});
        RoadNetworkBuilder map = new RoadNetworkBuilder();
        map.addRoad(road.stream().mapToInt(point -> map.addPoint(point, false)).toArray(), AVENUE);
        return Recording.of(new RunPlan(
                scenario,
                map.build(null),
                Buildings.NONE,
                cars.stream().map(car -> car.drivenUntil(durationS)).toList(),
                false));
    }
}
