package io.roadcast.core.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.core.BadInputException;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.core.sweep.Axis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepReaderTest {

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private SweepFile read(String text, boolean quick, String... sets) throws IOException {
        Path file = Files.writeString(folder.resolve("city.yaml"), text);
        return new SweepReader(Samples.PROTOCOLS).read(file, Overrides.of(sets), quick, warnings::add);
    }

    private SweepFile read(String text, String... sets) throws IOException {
        return read(text, false, sets);
    }

    private static List<Scenario> scenarios(SweepFile sweep) {
        return sweep.runs().stream().map(SweepFile.Run::scenario).toList();
    }

    @Test
    void eachRunIsTheScenarioThatSetAndSeedWouldGive() throws IOException {
        String base = "seed: 7\ntraffic: {vehicles: 5}\nprotocol: {name: imp-ack, timeout: 9 s}\n";
        SweepFile sweep = read(base + """
                sweep:
                  seeds: 2
                  vary: {traffic.density: [20, 60], protocol: [{name: broadcast-chain}, {name: no-ack, period: 5 s}]}
                """);

        List<Scenario> expected = new ArrayList<>();
        for (String seed : List.of("7", "8")) {
            for (String density : List.of("20", "60")) {
                for (String protocol : List.of("broadcast-chain", "{name: no-ack, period: 5 s}")) {
                    expected.add(
                            Samples.parse(base, "seed=" + seed, "traffic.density=" + density, "protocol=" + protocol));
                }
            }
        }
        assertThat(scenarios(sweep)).isEqualTo(expected);
        assertThat(sweep.design().axes())
                .containsExactly(
                        new Axis("traffic.density", List.of("20", "60")),
                        new Axis("protocol", List.of("broadcast-chain", "{name: no-ack, period: 5 s}")));
        assertThat(sweep.design().compared()).hasValue("protocol");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aParameterOutlivesItsSectionIsSkippedWhereItMeansNothingAndMovesTheDefaultsThatFollowIt() throws IOException {
        SweepFile sweep =
                read("sweep: {vary: {protocol.timeout: [30 s], protocol.period: [1 s], protocol: [no-ack, imp-ack]}}");
        SweepFile derived = read("{protocol: imp-ack, sweep: {vary: {protocol: {period: [1 s, 4 s]}}}}");

        assertThat(scenarios(sweep))
                .extracting(scenario -> scenario.protocol().settings().toString())
                .containsExactly("{period=1000000}", "{period=1000000, timeout=30000000}");
        assertThat(scenarios(derived))
                .extracting(scenario -> scenario.protocol().settings().get(Samples.TIMEOUT))
                .containsExactly(2_000_000L, 8_000_000L);
    }

    @Test
    void quickComesBeforeTheCommandLineAndEitherCanReplaceOrDropAnAxis() throws IOException {
        String text = """
                sweep:
                  seeds: 10
                  vary: {traffic.density: [1, 2, 3], radio.range: [50, 70]}
                  quick: {sweep.seeds: [4, 9], duration: 5 s, sweep.vary.traffic.density: [1, 3]}
                """;

        SweepFile sweep = read(text, true, "duration=6", "sweep.vary.radio.range=null", "traffic.density=9");

        assertThat(sweep.design().seeds()).containsExactly(4L, 9L);
        assertThat(sweep.design().axes()).containsExactly(new Axis("traffic.density", List.of("1", "3")));
        assertThat(scenarios(sweep)).allMatch(scenario -> scenario.durationUs() == 6_000_000);
        assertThat(warnings).containsExactly("--set traffic.density=9: ignored, the sweep varies traffic.density");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sweep: {seeds: [5, -2]}",
                "{name: 'a: \"b\" #c', sweep: {vary: {map.file: [a b.osm, 'null'], protocol: [no-ack, imp-ack]}}}",
                "{map: {file: unused.osm}, sweep: {vary: {map: [{file: b.osm}, grid], traffic.equipped: [10%, 1]}}}",
                "{traffic: {trace: cars.csv}, sweep: {vary: {radio: [{label: ' ü, =1', range: [50, 90]}, null]}}}",
                """
                protocol: {name: imp-ack, timeout: 9 s}
                hazards: {kind: slow}
                sweep:
                  vary:
                    load:
                      - {label: low, set: {"hazards[0].count": 2, traffic.density: "2,5"}}
                      - {label: 007, set: {}}
                    protocol.name: [imp-ack, no-ack]
                  compare: LOAD
                  bins: {firstWarningHops: [1, 3]}
                  charts: [{metric: incidents, x: load, only: {protocol.name: no-ack}, log: y, title: "a: b"}]
                """
            })
    void theWrittenSweepReadsBackTheSameFromAnotherFolder(String text) throws IOException {
        SweepFile sweep = read(text, "traffic.equipped=50%");
        Path elsewhere = Files.createDirectory(folder.resolve("out"));
        Path file = Files.writeString(elsewhere.resolve("scenario.yaml"), sweep.toYaml(elsewhere));

        SweepFile again = new SweepReader(Samples.PROTOCOLS).read(file, Overrides.NONE, false, warning -> {});

        assertThat(again.design()).isEqualTo(sweep.design());
        assertThat(again.runs()).isEqualTo(sweep.runs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {duration: 5}                                              | there is no sweep section
            sweep: {seed: 3}                                           | Did you mean seeds?
            sweep: {seeds: 0}                                          | sweep.seeds: expected 1 to 10000
            sweep: {seeds: [1, 2, 1]}                                  | a seed is listed twice
            sweep: {seeds: [1, two]}                                   | line 1: sweep.seeds: expected a whole number
            sweep: {vary: {seed: [1, 2]}}                              | seeds are not varied here
            sweep: {vary: {traffic.densty: [1]}}                       | Did you mean density?
            sweep: {vary: {traffic.density: []}}                       | expected a list of values
            sweep: {vary: {traffic.density: [5, 5]}}                   | "5" is listed twice
            sweep: {vary: {traffic.density: [5, -1]}}                  | found "-1" (at traffic.density=-1)
            sweep: {vary: {radio.range: [17,5 m, 35 m]}}               | "17,5 m" is ambiguous
            sweep: {vary: {radio.range: [5], radio: {range: [6]}}}     | varied twice
            sweep: {vary: {protocol: [{name: no-ack, perod: 1}]}}      | Did you mean period?
            sweep: {vary: {protocol: [no-ack], protocol.timeout: [9]}} | protocol.timeout: unknown key
            sweep: {vary: {a: [{set: {step: 1}}]}}                     | needs a "label" too
            sweep: {vary: {step: [1], a: [{label: x, set: {step: 2}}]}} | step is set by both step and a
            sweep: {vary: {step: [1]}, compare: stop}                  | expected a varied key (step)
            sweep: {vary: {step: [1]}, charts: {metric: a, only: {step: 2}}} | expected a value of step (1)
            sweep: {charts: [{title: a}]}                              | metric is missing
            sweep: {bins: {hops: [3, 1]}}                              | in rising order
            """)
    void aMistakeIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anEnormousSweepIsRefusedBeforeItIsSpelledOut() {
        String ten = "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]";
        String vary = "step: %1$s, duration: %1$s, zones: %1$s, radio.range: %1$s".formatted(ten);

        assertThatThrownBy(() -> read("sweep: {vary: {" + vary + ", traffic.density: [1, 2]}}"))
                .hasMessageContaining("limit of 10000 points");
        assertThatThrownBy(() -> read("sweep: {seeds: 11, vary: {" + vary + "}}"))
                .hasMessageContaining("limit of 100000 runs");
    }

    @Test
    void aValueInAVariedSectionThatAnotherAxisReplacesGetsAWarning() throws IOException {
        read("sweep: {vary: {protocol: [imp-ack, {name: no-ack, period: 5 s}], protocol.period: [1 s, 2 s]}}");

        assertThat(warnings)
                .singleElement()
                .asString()
                .endsWith("protocol.period: ignored, the sweep varies protocol.period");
    }
}
