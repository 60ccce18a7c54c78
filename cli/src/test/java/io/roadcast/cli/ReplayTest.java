package io.roadcast.cli;

import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A recording replays to the same result. Frames are lost by vehicle id, so an id that shifts changes the digest. */
class ReplayTest {

    private static final String SCENARIO = """
            duration: 9.95 s
            map: {highway: {length: 900 m, lanes: 1}}
            traffic: {equipped: 80%}
            radio: {range: 70 m, latency: 20 ms, loss: 20%}
            hazards: [{kind: speeding, count: 2, speed: 45}, {kind: slow, detectedBy: others}]
            """;

    @TempDir
    Path folder;

    private void assertReplays(String... options) throws IOException {
        Path scenario = Files.writeString(folder.resolve("road.yaml"), SCENARIO);
        Path first = folder.resolve("first");
        Path replay = folder.resolve("replay");
        JsonNode original = summaryOf(
                scenario,
                first,
                Stream.concat(Stream.of("--record", "positions"), Stream.of(options))
                        .toArray(String[]::new));

        JsonNode again = summaryOf(
                first.resolve("scenario.yaml"), replay, "--set", "traffic.trace=" + first.resolve("positions.csv"));

        assertThat(original.get("notified").asInt()).isPositive();
        assertThat(replay.resolve("outcomes.csv")).hasSameTextualContentAs(first.resolve("outcomes.csv"));
        assertThat(again.get("digest")).isEqualTo(original.get("digest"));
    }

    /** Forty vehicles that drive east, with first and last rows between steps. */
    private String traceOption(String namePattern, String ranges, String moreRows) throws IOException {
        StringBuilder csv = new StringBuilder("time,id,x,y,range_forward,range_backward,hazard\n" + moreRows);
        for (int car = 10; car < 50; car++) {
            String name = namePattern.formatted(car);
            csv.append("0.0%s,%s,%s,1,%s,\n".formatted(car, name, 20 * car - 200, car % 4 == 0 ? ranges : ","));
            csv.append("9.%s3,%s,%s,-2,%s,\n".formatted(2 * car, name, 20 * car - 100, car % 4 == 0 ? ranges : ","));
        }
        return "--set=traffic.trace=" + Files.writeString(folder.resolve("cars.csv"), csv);
    }

    @Test
    void freeTrafficOnAHighway() throws IOException {
        assertReplays("--set", "traffic.density=40");
    }

    @Test
    void freeTrafficThatTurnsInAGrid() throws IOException {
        assertReplays("--set", "traffic.density=40", "--set", "map={grid: {columns: 3, rows: 4, block: 150 m}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "car%s", "=car%s", "9999999999999%s"})
    void aTraceAmongGeneratedHazards(String namePattern) throws IOException {
        assertReplays(traceOption(namePattern, "90,40", ""));
    }

    @Test
    void aTraceWhoseOnlyRangesAreZero() throws IOException {
        assertReplays(traceOption("%s", "0,0", ""));
    }

    @Test
    void aTraceWithNamedVehiclesThatTakeNoPart() throws IOException {
        assertReplays(traceOption("car%s", ",", "20,car1,0,0,,,\n30,car1,90,0,,,\n5,car2,0,0,,,\n"));
    }

    @Test
    void aTraceWhoseHazardComesAfterTheEnd() throws IOException {
        assertReplays(traceOption("%s", ",", "20,1,0,0,,,slow\n30,1,9,0,,,slow\n"));
    }
}
