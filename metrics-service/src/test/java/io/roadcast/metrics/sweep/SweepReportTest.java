package io.roadcast.metrics.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.sweep.Axis;
import io.roadcast.core.sweep.ChartSpec;
import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.chart.Drawing;
import io.roadcast.metrics.report.ScenarioText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepReportTest {

    private static final String SCENARIO = """
            traffic: {density: 60, equipped: 100%}
            radio: {range: 70 m, latency: 20 ms, model: disk}
            hazards: [{name: a, kind: speeding}]
            """;

    private static final Axis PROTOCOLS = new Axis("protocol", List.of("chain", "<i>mine"));
    private static final Axis DENSITIES = new Axis("traffic.density", List.of("120", "20", "60"));

    /** With two seeds, of which the first point's second fails. */
    private static SweepResult result(List<ChartSpec> charts, Axis... axes) {
        Sweep design = new Sweep(
                "study",
                List.of(axes),
                List.of(1L, 2L),
                Optional.of("protocol").filter(key -> List.of(axes).contains(PROTOCOLS)),
                List.of(),
                charts);
        List<Trial> trials = new ArrayList<>();
        for (int point = 0; point < design.points(); point++) {
            Map<String, Double> metrics = Map.of(
                    "notifiedShare", 0.9, "incidentProbability", 0.1, "framesSent", 1000.0 * point, "delayUs", 2500.0);
            trials.add(new Trial(point, 1, "run", "digest", metrics, Optional.empty()));
            trials.add(
                    point == 0
                            ? Trial.failed(0, 2, "run", "flat <tyre>")
                            : new Trial(point, 2, "run", "digest", metrics, Optional.empty()));
        }
        return SweepResult.of(design, SCENARIO, SCENARIO, trials);
    }

    private static ChartSpec chartOf(String metric) {
        return new ChartSpec(
                metric, Optional.empty(), Optional.empty(), new TreeMap<>(), Optional.empty(), false, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            traffic.density        | 20;60             | Traffic density (vehicles/km/lane) | [20.0, 60.0]
            traffic.equipped       | 0.25;1            | Equipped vehicles (%)              | [25.0, 100.0]
            traffic.equipped       | 25%;0.5           | Equipped vehicles (%)              | [25.0, 50.0]
            radio.range            | 70;140            | Radio range (m)                    | [70.0, 140.0]
            radio.range            | 70m;140 m;1 km    | Radio range (m)                    | [70.0, 140.0, 1000.0]
            radio.latency          | 0.5;2 ms          | Radio latency (ms)                 | [500.0, 2.0]
            hazards.0.safetyRadius | 100 m;400 m       | Safety radius (m)                  | [100.0, 400.0]
            radio.range            | 1 km;1000 m       | Radio range                        | []
            radio.range            | 70 m;[50, 90]     | Radio range                        | []
            radio.model            | 80211p;disk       | Radio model                        | []
            """)
    void anAxisIsReadWithItsUnitOrElseAsNames(String key, String labels, String title, String numbers) {
        AxisReading reading = AxisReading.of(new Axis(key, List.of(labels.split(";"))), ScenarioText.of(SCENARIO));

        assertThat(reading.scale().title()).isEqualTo(title);
        assertThat(reading.numbers()).hasToString(numbers);
    }

    @Test
    void leftToChooseItDrawsALineForEachProtocolAndAChartForEachOtherValue() {
        Map<String, String> files = SweepReport.files(
                result(List.of(), PROTOCOLS, new Axis("radio.range", List.of("70 m", "140 m")), DENSITIES));

        assertThat(files.keySet())
                .containsExactly(
                        "charts/incident-probability-radio-range-70-m.svg",
                        "charts/incident-probability-radio-range-140-m.svg",
                        "charts/frames-sent-radio-range-70-m.svg",
                        "charts/frames-sent-radio-range-140-m.svg",
                        "report.html");
        assertThat(Drawing.of(files.get("charts/frames-sent-radio-range-70-m.svg"))
                        .texts())
                .contains("chain", "<i>mine", "Frames sent", "Traffic density (vehicles/km/lane)")
                .containsSubsequence("20", "60", "120");
    }

    @Test
    void failuresAndMetricsWithNoValueAreSaidPlainly() {
        Map<String, String> files =
                SweepReport.files(result(List.of(chartOf("delayUs"), chartOf("missed")), PROTOCOLS));

        assertThat(files.get("report.html"))
                .contains("1 of 4 runs failed", "flat &lt;tyre&gt;", "(n &#x3D; 1)", "No run has a value for missed")
                .contains("some seeds have no value: 1, with as few as 1 of 2 left")
                .doesNotContain("<i>");
        assertThat(Drawing.of(files.get("charts/delay.svg")).texts()).contains("Delay (ms)", "Protocol", "2.5");
    }

    @Test
    void theLargestSweepHasAPageOfBoundedSize() {
        List<String> ten = IntStream.range(0, 10).mapToObj(Integer::toString).toList();

        Map<String, String> files = SweepReport.files(result(
                List.of(),
                Stream.of("a", "b", "c", "d").map(key -> new Axis(key, ten)).toArray(Axis[]::new)));

        assertThat(files).hasSize(9);
        assertThat(files.get("report.html"))
                .contains("Charts left out for room: 392", "The first 500 of 10,000 rows")
                .hasSizeLessThan(500_000);
    }

    @Test
    void aReproductionShowsEachVerdictAndLinksToEachSweep() {
        SweepResult sweep = result(List.of(chartOf("framesSent")), DENSITIES);

        Map<String, String> files = ReproductionReport.files(
                List.of(
                        new ReproductionReport.Part("wam", "wam/load", sweep),
                        new ReproductionReport.Part("wam", "wam/top speed", sweep)),
                List.of(
                        new Verdict("wam", "It is fast", "Under 1 s.", "0.8 s", "0.7 s", true),
                        new Verdict("wam", "It is safe", "All.", "100%", "86%", false)),
                true);

        assertThat(files.keySet())
                .containsExactly(
                        "charts/wam-load-frames-sent.svg", "charts/wam-top-speed-frames-sent.svg", "report.html");
        assertThat(files.get("report.html"))
                .contains("1 of 2 claims hold", "only a first look", "href=\"./wam/top%20speed/report.html\"")
                .containsSubsequence("It is fast", "Under 1 s.", "0.8 s", "0.7 s", "Holds", "It is safe", "Fails");
    }
}
