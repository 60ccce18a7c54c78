package io.roadcast.metrics.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Point;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.trace.TraceReader;
import io.roadcast.core.live.Fix;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.road.Projection;
import io.roadcast.core.trace.Track;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {

    /** 2030-01-01T00:00:00Z, when the run has gone on for 100 s. */
    private static final long NOW_MS = 1_893_456_000_000L;

    private static final Referee.Moment NOW = new Referee.Moment(1000, NOW_MS, NOW_MS - 100_000);
    private static final RunPlan PLAN = RunLoader.load(
            ScenarioReader.parseWithoutProtocol("{live: true, map: {highway: {length: 2 km}}}", Path.of("")),
            false,
            warning -> {});

    private static List<Report> parse(String json) {
        return Report.parse(
                json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), Optional.of(new Projection(45, 7)));
    }

    /** The vehicle {@code a} was at 100 m a second ago, and {@code gone} has just fallen silent there. */
    private static Referee judge(String json, long vehicles) {
        Referee referee = new Referee(
                PLAN,
                NOW,
                Map.of(
                        "a", new Referee.Last(990, NOW_MS - 1000, new Point(100, 0)),
                        "gone", new Referee.Last(900, NOW_MS - 10_000, new Point(100, 0))),
                vehicles);
        referee.judge(parse(json));
        return referee;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'id': 'a', 'time': 100,   'x': 150,  'y': 0}   | ACCEPTED
            {'id': 'a', 'time': 100,   'x': 151,  'y': 0}   | TOO_FAST
            {'id': 'a', 'time': 99,    'x': 100,  'y': 0}   | DOUBLED
            {'id': 'a', 'time': 98.9,  'x': 100,  'y': 0}   | OUT_OF_ORDER
            {'id': 'b', 'time': 95,    'x': 100,  'y': 0}   | ACCEPTED
            {'id': 'b', 'time': 94.9,  'x': 100,  'y': 0}   | LATE
            {'id': 'b', 'time': 105.1, 'x': 100,  'y': 0}   | EARLY
            {'id': 'b',                'x': 100,  'y': 44}  | ACCEPTED
            {'id': 'b',                'x': 100,  'y': 46}  | OFF_MAP
            {'id': 'b',                'lat': -45, 'lon': -173} | OFF_MAP
            {'id': 'gone',             'x': 1900, 'y': 0}   | ACCEPTED
            """)
    void eachRuleHasItsEdge(String json, Fate fate) {
        Referee referee = judge(json, 1);

        assertThat(referee.fates).isEqualTo(Map.of(fate, 1L));
        assertThat(referee.fixes).hasSize(fate == Fate.ACCEPTED ? 1 : 0);
    }

    @Test
    void aListIsTakenInOrderOfTimeAndGivesSpeedsAndArrivals() {
        Referee referee = judge(
                "[{'id': 'a', 'time': 100, 'x': 130, 'y': 0}, {'id': 'a', 'time': 99.5, 'x': 110, 'y': 0}, {'id': 'gone', 'x': 5, 'y': 0}]",
                1);

        assertThat(referee.fixes)
                .containsExactly(
                        new Fix(1000, "a", 110, 0, 20, false),
                        new Fix(1000, "a", 130, 0, 40, false),
                        new Fix(1000, "gone", 5, 0, 0, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "7.0", "'7.0'", "'7.1'", "'007'", "'bus'"})
    void aNameComesBackFromTheLogAsItWentIn(String id, @TempDir Path folder) throws IOException {
        String name = parse("{'id': " + id + ", 'x': 5, 'y': 0}").get(0).vehicle();
        Path log = Files.writeString(folder.resolve("fed.csv"), "time,id,x,y,speed\n1," + name + ",5,0,0\n");

        assertThat(TraceReader.read(log, Optional.empty(), warning -> {}).tracks())
                .extracting(Track::name)
                .containsExactly(name);
    }

    @Test
    void aFullRunTakesNoNewVehicleAndKeepsItsOwn() {
        assertThat(judge("[{'id': 'a', 'x': 110, 'y': 0}, {'id': 'b', 'x': 5, 'y': 0}]", Referee.MAX_VEHICLES).fates)
                .isEqualTo(Map.of(Fate.ACCEPTED, 1L, Fate.TOO_MANY, 1L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id': 7, 'time': '2030-01-01T00:00:00Z', 'lat': 45, 'lon': 7}",
                "\uFEFF[{'ID': ' 7 ', 'Time': '2030-01-01 01:00:00+01:00', 'Latitude': '45', 'lng': 7.0, 'speed': 3}]",
                "{'positions': [{'id': '7', 'timestamp': 1893456000, 'latitude': 45, 'longitude': 7}]}",
                "{'id': '7', 'time': 1893456000000, 'lat': 45, 'lon': 7}\n"
            })
    void theUsualSpellingsAreOneReport(String json) {
        assertThat(judge(json, 0).accepted).isEqualTo(Map.of("gps-7", new Referee.Last(1000, NOW_MS, new Point(0, 0))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [{'id': 'a', 'x': 1, 'y': 1}, {'x': 1, 'y': 1}]              | report 2: id
            {'id': 'a\\t', 'x': 1, 'y': 1}                          | report 1: id
            {'id': 'a', 'lat': 91, 'lon': 1}                             | lat: expected a number from -90 to 90
            {'id': 'a', 'lat': 45}                                       | lon: expected
            {'id': 'a', 'time': '2030-01-01T00:00:00', 'x': 1, 'y': 1}   | with its zone
            [1]                                                          | expected an object
            time,id,x,y                                                  | expected JSON
            """)
    void aFaultIsNamed(String json, String cause) {
        assertThatThrownBy(() -> parse(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
