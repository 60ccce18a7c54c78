package io.roadcast.cli;

import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report among a run's files. */
class RunReportTest {

    private static final String ROAD = """
            duration: 3 s
            map: {highway: {length: 1.5 km, lanes: 1}}
            traffic: {density: 15}
            radio: {range: 150 m, latency: 20 ms, loss: 20%}
            hazards: [{kind: accident, at: [700 m, 0 m], every: 0.7 s, deadline: 50 ms}]
            protocol: flooding
            """;

    @TempDir
    Path folder;

    private Path road() throws IOException {
        return Files.writeString(folder.resolve("road.yaml"), ROAD);
    }

    @Test
    void itIsTheSameInAnyLocale() throws IOException {
        summaryOf(road(), folder.resolve("here"));
        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                summaryOf(road(), folder.resolve(language));

                assertThat(folder.resolve(language + "/report.html"))
                        .hasSameBinaryContentAs(folder.resolve("here/report.html"));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void anEarlierRunsChartsGoAndTheUsersOwnFilesStay() throws IOException {
        Path out = folder.resolve("out");
        summaryOf(road(), out);
        Files.copy(out.resolve("charts/losses.svg"), out.resolve("charts/mine.svg"));

        summaryOf(road(), out, "--set", "hazards=[]");

        assertThat(out.resolve("charts").toFile().list()).containsExactly("mine.svg");
        assertThat(out.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Frames sent")
                .doesNotContain("<svg", "<table", "Warned in time");
    }

    @Test
    void aReportThatCannotBeWrittenCostsNoResults() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("charts"), "a file in the way");
        Files.writeString(out.resolve("report.html"), "of an earlier run");

        Invocation run = Invocation.run(road(), out);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("the results are written, but report.html is not", "charts");
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "summary.json", "outcomes.csv", "delivery.csv", "distributions.csv", "scenario.yaml", "charts");
    }

    @Test
    void aTraceWithNoRoadsHasAMapOfItsOutcomes() throws IOException {
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,a,0,0\n3,a,90,0\n0,b,50,3\n3,b,60,3\n");
        Path scenario = Files.writeString(
                folder.resolve("trace.yaml"),
                "{duration: 3 s, traffic: {trace: cars.csv}, hazards: [{kind: speeding, vehicle: a}], protocol: none}");

        summaryOf(scenario, folder.resolve("out"));

        assertThat(folder.resolve("out/charts/map.svg"))
                .content(StandardCharsets.UTF_8)
                .contains(">Incident<")
                .doesNotContain("OpenStreetMap");
        assertThat(folder.resolve("out/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("This run has no road map");
    }
}
