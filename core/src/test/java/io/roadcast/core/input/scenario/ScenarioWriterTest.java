package io.roadcast.core.input.scenario;

import static io.roadcast.core.input.scenario.Samples.FOLDER;
import static io.roadcast.core.input.scenario.Samples.READER;
import static io.roadcast.core.input.scenario.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScenarioWriterTest {

    private static final String[] AWKWARD_TEXTS = {
        "'007'",
        "'null'",
        "'~'",
        "' a: b #c '",
        "'[x], y'",
        "'\\\"'",
        "\"a\\nb\\t\"",
        "'Zürich,\u00a0🚗'",
        "'1,5'",
        "'-'"
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void defaultsAreFilledInWithFriendlyUnits() {
        Scenario scenario = parse("{map: {file: maps/a.osm}, hazards: [{kind: slow}], protocol: imp-ack}");

        assertThat(ScenarioWriter.toYaml(scenario, FOLDER))
                .startsWith("version: 1\nname: city\nseed: 1\nduration: 120 s\nstep: 100 ms\nzones: auto\n")
                .contains("map:\n  file: maps/a.osm\n")
                .contains("  speed: [40 km/h, 80 km/h]\n")
                .contains("hazards:\n  - name: slow\n    kind: slow\n    perMainRoad: 1\n")
                .contains("protocol:\n  name: imp-ack\n  period: 2.52 s\n  timeout: 5.04 s\n");
    }

    @Test
    void anyScenarioReadsBackEqualAndWithNoWarning() {
        for (int i = 0; i < 100; i++) {
            Scenario scenario = parse("{}", randomSets().toArray(String[]::new));
            Path folder = FOLDER.resolve(pick(".", "results/run 1", ".."));
            String yaml = ScenarioWriter.toYaml(scenario, folder);
            List<String> warnings = new ArrayList<>();

            assertThat(READER.parse(yaml, folder, "scenario.yaml", Overrides.NONE, warnings::add))
                    .as(yaml)
                    .isEqualTo(scenario);
            assertThat(warnings).isEmpty();
        }
    }

    private List<String> randomSets() {
        boolean trace = random.nextBoolean();
        List<String> sets = new ArrayList<>(List.of(
                "name=" + pick(AWKWARD_TEXTS),
                "seed=" + random.nextLong(),
                "duration=" + random.nextLong(100_000_000, 1_000_000_000_000L) + " us",
                "step=" + time(),
                "zones=" + pick("auto", "16"),
                pick("map=null", "map.file=" + FOLDER.resolve("a #b.osm"), grid(), highway()),
                pick("traffic.density=" + number(), "traffic.vehicles=" + random.nextInt(1000)),
                "traffic.speed=" + speeds(),
                "traffic.speedPeriod=" + time(),
                "traffic.turnShare=" + number() + "%",
                "traffic.equipped=" + random.nextDouble(),
                "radio={range: %s, latency: %s, loss: %s}".formatted(length(), time(), random.nextDouble()),
                "protocol={name: %s, period: %s}".formatted(pick("imp-ack", "no-ack"), time()),
                "measure.from=" + time(),
                "measure.area=" + pick("null", "[-%s, -%s, 0, %s]".formatted(length(), length(), length())),
                "measure.deliveryRange=" + pick("null", length())));
        if (trace) {
            sets.add("traffic.trace=" + FOLDER.resolve("007"));
        }
        int hazards = random.nextInt(4);
        for (int i = 0; i < hazards; i++) {
            String placement = trace ? "vehicle: " + pick(AWKWARD_TEXTS) : pick("count: 4", "perMainRoad: 2");
            sets.add("hazards." + i + "={kind: " + pick("slow", "speeding") + ", " + placement
                    + ", speed: " + speeds() + ", incidentDistance: " + length()
                    + ", detectedBy: " + pick("self", "others") + ", detectionRange: " + length()
                    + ", start: " + time() + ", duration: " + pick("null", time())
                    + ", mainRoadClass: " + pick("trunk", "living street") + ", mainRoadLength: " + length() + "}");
        }
        return sets;
    }

    private String grid() {
        return "map.grid={columns: 3, rows: 4, block: " + length() + ", blockHeight: " + length()
                + ", lanes: 2, mainLanes: 5, mainEvery: 0, " + pick("oneWay", "signals") + ": true}";
    }

    private String highway() {
        return "map.highway={length: " + length() + ", lanes: 2, twoWay: " + random.nextBoolean() + "}";
    }

    private String speeds() {
        return "[" + number() + " km/h, " + pick(random.nextInt(70, 200) + " mph", random.nextDouble(30, 150) + " m/s")
                + "]";
    }

    private String time() {
        return random.nextLong(1000, 10_000_000) + " us";
    }

    private String length() {
        return number() + pick(" m", "e1 ft", "e-1 km");
    }

    private String number() {
        return pick(Double.toString(random.nextDouble(10, 100)), Integer.toString(random.nextInt(10, 100)));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
