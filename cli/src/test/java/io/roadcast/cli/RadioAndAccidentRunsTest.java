package io.roadcast.cli;

import static io.roadcast.cli.Invocation.run;
import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Runs with the 802.11p radio, drawn ranges and accidents, as a user repeats and replays them. */
class RadioAndAccidentRunsTest {
    private static final String SCENARIO = """
            duration: 3 s
            map: {highway: {length: 900 m, lanes: 1}}
            traffic: {density: 15, speedMix: [60% at 30 m/s, 40% at 70 km/h to 38 m/s]}
            hazards:
              - {kind: accident, count: 2, speed: 140, start: 0.31 s, every: [0.2 s, 0.5 s], duration: 2 s, reach: 400}
              - {kind: accident, at: [700 m, 5 m], start: 1.234 s, reach: 600 m, deadline: 70 ms, stagger: 9 ms}
            protocol: {name: wam, bsmSize: 1500 B, defer: distance, regularDefer: 5 ms}
            measure: {deliveryRange: 400 m}
            """;

    @TempDir
    Path folder;

    private JsonNode recordedWith(String radio) throws IOException {
        Path scenario = Files.writeString(folder.resolve("road.yaml"), SCENARIO + "radio: {" + radio + "}");
        return summaryOf(scenario, folder.resolve("first"), "--record", "positions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model: 80211p, txPower: 14, sensitivity: -88, carrierSense: -91, noise: -95, interferenceFloor: -96,"
                        + " pathLossExponent: 2.5, nakagami: 1.5, rate: 4.5 Mbit/s, queueLength: 1, queueDelay: 2 ms",
                "model: 80211p, range: [80 m, 250 m], pathLoss: two-ray, antennaHeight: 0.5 m"
            })
    void theWrittenScenarioRepeatsTheRun(String radio) throws IOException {
        JsonNode first = recordedWith(radio);

        JsonNode again = summaryOf(folder.resolve("first/scenario.yaml"), folder.resolve("again"));

        assertThat(first.get("notified").asInt()).isPositive();
        assertThat(again.get("digest")).isEqualTo(first.get("digest"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk", "80211p"})
    void aRecordingReplaysWithItsAccidentsAndDrawnRanges(String model) throws IOException {
        JsonNode first = recordedWith("model: " + model + ", range: [80 m, 250 m], latency: 5 ms");

        JsonNode again = summaryOf(
                folder.resolve("first/scenario.yaml"),
                folder.resolve("again"),
                "--set=traffic.trace=" + folder.resolve("first/positions.csv"));

        assertThat(first.get("notified").asInt()).isPositive();
        assertThat(folder.resolve("again/outcomes.csv")).hasSameTextualContentAs(folder.resolve("first/outcomes.csv"));
        assertThat(again.get("digest")).isEqualTo(first.get("digest"));
    }

    @Test
    void theWrittenScenarioKeepsTheShadowing() throws IOException {
        recordedWith("model: 80211p, latency: 50 ms, buildings: true, wallLoss: 7 dB, insideLoss: 0.3 dB");

        assertThat(folder.resolve("first/scenario.yaml"))
                .content()
                .contains("buildings: true", "wallLoss: 7 dB", "insideLoss: 0.3 dB");
    }

    @ParameterizedTest
    @CsvSource({
        "start: 0.5 s, true",
        "start: 1 s, false",
        "start: 2 s, true",
        "'every: 0.3 s', false",
        "'every: 0.3 s, duration: 1 s', true"
    })
    void aSourceThatIsNotOnTheRoadForItsAccidentGetsAWarning(String terms, boolean warned) throws IOException {
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,a,0,0\n3,a,30,0\n1,b,50,0\n2,b,60,0\n");
        Path scenario = Files.writeString(folder.resolve("trace.yaml"), """
                duration: 3 s
                traffic: {trace: cars.csv}
                hazards: [{kind: accident, vehicle: b, %s}]
                protocol: none
                """.formatted(terms));

        Invocation run = run(scenario, folder.resolve("out"));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err().contains("vehicle 'b' is in the trace from 1 s to 2 s"))
                .as(run.err())
                .isEqualTo(warned);
    }
}
