package io.roadcast.protocol.bipp;

import io.roadcast.api.Point;
import io.roadcast.core.building.Buildings;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.trace.Track;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.nio.file.Path;
import java.util.List;

/** Traffic and one alert, in the paper's nodes and rounds. */
record Pattern(Town town, List<Trip> trips, Alert alert, int range) {

    record Alert(int place, long reporter, int firstRound, int lastRound, int safety, int operating) {}

    private static final String SCENARIO = """
            zones: 1
            duration: %s us
            step: 200 ms
            traffic: {trace: scripted.csv}
            radio: {range: %s, latency: 100 ms, alongRoads: true}
            hazards:
              - {kind: regional, reporter: '%s', at: [%s, %s], start: %s us, duration: %s us,
                 safetyRadius: %s, operatingRadius: %s}
            protocol: %s
            """;

    RunPlan plan(String protocol, String... sets) {
        return plan(trips.stream().map(Trip::track).toList(), protocol, sets);
    }

    /** The same map and alert, with other traffic. */
    RunPlan plan(List<Track> tracks, String protocol, String... sets) {
        Point place = town.pointOf(alert.place());
        String yaml = SCENARIO.formatted(
                (alert.lastRound() + 2) * Trip.ROUND_US,
                range * Town.NODE_M,
                alert.reporter(),
                place.xM(),
                place.yM(),
                alert.firstRound() * Trip.ROUND_US,
                (alert.lastRound() - alert.firstRound()) * Trip.ROUND_US,
                alert.safety() * Town.NODE_M,
                alert.operating() * Town.NODE_M,
                protocol);
        Scenario scenario = new ScenarioReader(Protocols.installed())
                .parse(yaml, Path.of(""), "pattern", Overrides.of(sets), warning -> {});
        return new RunPlan(scenario, town.network(), Buildings.NONE, tracks, false);
    }

    RunResult run(String protocol, String... sets) {
        return Runs.of(plan(protocol, sets));
    }
}
