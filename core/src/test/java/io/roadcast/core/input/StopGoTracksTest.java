package io.roadcast.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.api.Agent;
import io.roadcast.api.Parameter;
import io.roadcast.api.Protocol;
import io.roadcast.api.Settings;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.trace.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopGoTracksTest {

    private static final long TICK_US = 200_000;
    private static final String YAML = """
            map: {highway: {length: 980 m, twoWay: true}}
            traffic: {model: stop-go, vehicles: 400, enterWithin: 20 s}
            protocol: none
            """;

    private record Idle(String name, String description, List<Parameter<?>> parameters) implements Protocol {
        @Override
        public Supplier<Agent> configure(Settings settings) {
            return () -> new Agent() {};
        }
    }

    private static List<Track> tracks(String... sets) {
        Scenario scenario = new ScenarioReader(List.of(new Idle("none", "Nothing.", List.of())))
                .parse(YAML, Path.of(""), "test", Overrides.of(sets), warning -> {});
        return RunLoader.load(scenario, false, warning -> {}).tracks();
    }

    /** M for a tick in which the vehicle moves a node, and a dot for a pause. */
    private static String gait(Track track) {
        StringBuilder gait = new StringBuilder();
        for (long us = track.firstUs(); us < track.lastUs(); us += TICK_US) {
            long movedM = Math.round(track.positionAt(us).distanceTo(track.positionAt(us + TICK_US)));
            gait.append(movedM == 10 ? 'M' : movedM == 0 ? '.' : '?');
        }
        return gait.toString();
    }

    @Test
    void vehiclesCrossTheRoadInOneOfEightGaits() {
        List<String> gaits =
                tracks().stream().map(StopGoTracksTest::gait).distinct().toList();

        assertThat(gaits).hasSize(8).allMatch(gait -> gait.matches("(M{1,8}\\.)\\1+(M+\\.)?"));
        assertThat(gaits).allMatch(gait -> gait.replace(".", "").length() == 98);
    }

    @Test
    void vehiclesEnterAtBothEndsOverTheGivenTime() {
        List<Track> tracks = tracks();

        assertThat(tracks).hasSize(400).allMatch(track -> track.firstUs() < 20_000_000);
        assertThat(tracks.stream().filter(track -> track.firstUs() < 10_000_000).count())
                .isBetween(160L, 240L);
        assertThat(tracks.stream().filter(track -> track.xM(0) == 980).count()).isBetween(160L, 240L);
        assertThat(tracks("map.highway.twoWay=false")).allMatch(track -> track.xM(0) == 0);
    }

    @Test
    void theSeedDecidesTheTraffic() {
        List<Long> entries = tracks().stream().map(Track::firstUs).toList();

        assertThat(tracks().stream().map(Track::firstUs)).isEqualTo(entries);
        assertThat(tracks("seed=2").stream().map(Track::firstUs)).isNotEqualTo(entries);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "map=grid|needs a highway",
                "traffic.nodeLength=30|divides the highway's 980.0 m",
                "traffic.vehicles=200000|the limit is 102040",
                "traffic={model: stop-go}|needs the key vehicles"
            })
    void whatDoesNotFitIsRefused(String set, String message) {
        assertThatThrownBy(() -> tracks(set))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
