package io.roadcast.metrics.film;

import io.roadcast.api.ValueType;
import io.roadcast.metrics.chart.RoadSketch;
import io.roadcast.metrics.report.ScenarioText;

/**
 * What the map view needs of a run before its first frame.
 *
 * @param extentSeconds the travel time that the protocol's dangerous area covers; 0 if it has none
 * @param rangeM how far a frame is drawn to spread
 * @param credit who has to be named for the roads
 */
public record MapView(
        String name,
        String protocol,
        double durationSeconds,
        double extentSeconds,
        double rangeM,
        String credit,
        RoadSketch roads) {

    private static final double USUAL_RANGE_M = 300;

    public static MapView of(String scenarioYaml, RoadSketch roads) {
        ScenarioText scenario = ScenarioText.of(scenarioYaml);
        return new MapView(
                scenario.find("name").orElse(""),
                scenario.find("protocol.name").orElse(""),
                seconds(scenario, "duration"),
                seconds(scenario, "protocol.extent"),
                scenario.find("radio.range")
                        .or(() -> scenario.find("radio.range.0"))
                        .map(ValueType.length()::parse)
                        .orElse(USUAL_RANGE_M),
                scenario.find("map.file").isPresent() ? "© OpenStreetMap contributors" : "",
                roads);
    }

    private static double seconds(ScenarioText scenario, String key) {
        try {
            return scenario.find(key).map(ValueType.duration()::parse).orElse(0L) / 1e6;
        } catch (IllegalArgumentException aPluginsOwnMeaning) {
            return 0;
        }
    }
}
