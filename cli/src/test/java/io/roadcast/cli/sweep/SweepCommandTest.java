package io.roadcast.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.api.Protocol;
import io.roadcast.cli.Invocation;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.core.input.scenario.SweepReader;
import io.roadcast.metrics.sweep.Trial;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {

    private static final String SCENARIO = """
            duration: 6 s
            map: {grid: {columns: 3, rows: 3}}
            radio: {range: 70 m, latency: 50 ms}
            hazards: [{kind: speeding, count: 4, incidentDistance: 20 m}]
            sweep:
              seeds: 2
              vary: {traffic.density: [10, 30], protocol: [none, {name: no-ack, period: 1 s}]}
            """;

    @TempDir
    Path folder;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("my sweep.yaml"), SCENARIO);
        out = folder.resolve("out");
    }

    private Invocation sweep(int status, String... options) {
        Invocation sweep = Invocation.sweep(scenario, out, options);
        assertThat(sweep.status()).as(sweep.err()).isEqualTo(status);
        return sweep;
    }

    private List<CSVRecord> rows(String table) throws IOException {
        try (var parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(out.resolve(table)))) {
            return parser.getRecords();
        }
    }

    private List<CSVRecord> rows(String table, String metric) throws IOException {
        return rows(table).stream()
                .filter(row -> row.get("metric").equals(metric))
                .toList();
    }

    /** When each finished run's summary was written. */
    private Map<Path, FileTime> stamps() throws IOException {
        Map<Path, FileTime> stamps = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path summary :
                    files.filter(file -> file.endsWith("summary.json")).toList()) {
                stamps.put(summary, Files.getLastModifiedTime(summary));
            }
        }
        return stamps;
    }

    @Test
    void theMeansAreThoseOfSingleRunsAndEveryProtocolMeetsTheSameTraffic() throws IOException {
        sweep(0);

        double[] frames = new double[2];
        for (int seed = 1; seed <= 2; seed++) {
            frames[seed - 1] = Invocation.summaryOf(
                            scenario,
                            folder.resolve("single"),
                            "--seed=" + seed,
                            "--set=traffic.density=30",
                            "--set=protocol={name: no-ack, period: 1 s}")
                    .get("framesSent")
                    .asDouble();
        }
        CSVRecord last = rows("sweep.csv", "framesSent").get(3);
        double mean = (frames[0] + frames[1]) / 2;
        assertThat(last.toList())
                .startsWith("30", "{name: no-ack, period: 1 s}", "framesSent")
                .endsWith("2");
        assertThat(Double.parseDouble(last.get("mean"))).isPositive().isEqualTo(mean);
        assertThat(Double.parseDouble(last.get("ci95_high")) - mean)
                .isCloseTo(12.7062 * Math.abs(frames[0] - frames[1]) / 2, within(0.01));

        List<CSVRecord> runs = rows("runs.csv");
        assertThat(endangered(runs.get(4))).isNotEmpty().isEqualTo(endangered(runs.get(6)));
        assertThat(endangered(runs.get(4))).isNotEqualTo(endangered(runs.get(5)));
        assertThat(rows("differences.csv", "vehicleUpdates"))
                .hasSize(2)
                .allMatch(row ->
                        row.get("ci95_high").equals("0") && row.get("minus").equals("none"));
    }

    private List<String> endangered(CSVRecord run) throws IOException {
        return rows(run.get("run") + "/outcomes.csv").stream()
                .map(row -> row.get("hazard") + " " + row.get("vehicle") + " " + row.get("due_s"))
                .toList();
    }

    @Test
    void itResumesWithoutRepeatingARunAndRepeatsOnlyWhatIsMissingDamagedOrFromAnotherBuild() throws IOException {
        sweep(0, "--threads=3");
        String whole = Files.readString(out.resolve("sweep.csv"));
        Map<Path, FileTime> kept = stamps();
        List<Path> summaries = List.copyOf(kept.keySet());
        PathUtils.deleteDirectory(summaries.get(0).getParent());
        Files.writeString(summaries.get(1), "{\"digest\": ");
        Files.writeString(summaries.get(2).resolveSibling("made-by.txt"), "an older build");
        summaries.subList(0, 3).forEach(kept::remove);
        Path halfWritten = Files.createDirectory(
                out.resolve("runs/.unfinished-" + summaries.get(0).getParent().getFileName()));
        Files.delete(out.resolve("sweep.csv"));

        Invocation again = sweep(0, "--threads=1");

        assertThat(again.err()).contains("Resuming: 5 of 8", "Repeating 1 runs");
        assertThat(stamps()).hasSize(8).containsAllEntriesOf(kept);
        assertThat(halfWritten).doesNotExist();
        assertThat(out.resolve("sweep.csv")).hasContent(whole);
        assertThat(sweep(0, "--set=sweep.seeds=3").err()).contains("Resuming: 8 of 12");
        assertThat(sweep(0, "--set=radio.range=71").err()).doesNotContain("Resuming");
    }

    @Test
    void aChangedTraceIsNotTakenForTheOldOne() throws IOException {
        Files.writeString(scenario, "{duration: 1 s, traffic: {trace: cars.csv}, sweep: {seeds: 1}}");
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,a,0,0\n1,a,9,0\n");
        sweep(0);
        Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,a,0,0\n1,a,9,0\n0,b,0,5\n1,b,9,5\n");

        sweep(0);

        assertThat(rows("sweep.csv", "vehicles").get(0).toList()).containsExactly("vehicles", "2", "", "", "1");
    }

    @Test
    void aTraceThatChangesDuringTheSweepFailsItsRuns() throws IOException, InterruptedException {
        Files.writeString(scenario, "{duration: 1 s, traffic: {trace: cars.csv}, sweep: {seeds: 1}}");
        Path trace = Files.writeString(folder.resolve("cars.csv"), "time,id,x,y\n0,a,0,0\n1,a,9,0\n");
        Files.setLastModifiedTime(trace, FileTime.fromMillis(1000));
        List<Protocol> protocols = Protocols.installed();
        SweepFile sweep = new SweepReader(protocols).read(scenario, Overrides.NONE, false, warning -> {});

        try (SweepFolder open = SweepFolder.open(out, sweep, protocols)) {
            Files.writeString(trace, "time,id,x,y\n0,a,0,0\n1,a,5,0\n");
            List<Trial> trials = new LocalSweep(open, protocols, new PrintWriter(new StringWriter())).run(1, false);

            assertThat(trials.get(0).error()).hasValue(trace + " has changed since the sweep began");
        }
        assertThat(stamps()).isEmpty();
    }

    @Test
    void binsOfAMisspeltDistributionGetTheNearestName() {
        assertThat(sweep(
                                0,
                                "--set=sweep={bins: {firstWarningHop: [1], firstWarningDelayUs: [9]}}",
                                "--set=protocol=no-ack")
                        .err())
                .containsOnlyOnce("sweep.bins")
                .contains("Did you mean firstWarningHops?");
    }

    @Test
    void aPointThatFailsIsNamedAndLosesNoOther() throws IOException {
        Invocation sweep = sweep(1, "--set=sweep.vary={map.grid.mainEvery: [0, 2]}");

        assertThat(sweep.err())
                .contains("2 of 4 runs failed", "map.grid.mainEvery=0", "no main road")
                .doesNotContain("\tat ");
        assertThat(rows("sweep.csv", "vehicles"))
                .extracting(row -> row.get("seeds"))
                .containsExactly("0", "2");
        assertThat(rows("runs.csv").get(0).get("error")).contains("no main road");
        assertThat(sweep(2, "--set=map.grid.mainEvery=0").err()).contains("no main road");
        assertThat(rows("runs.csv")).as("the earlier results").hasSize(4);
    }

    @Test
    void itsOwnScenarioRepeatsItAndOtherResultsAreNeverReplaced() throws IOException {
        sweep(0, "--set=sweep.seeds=1", "--set=duration=2");
        Path single = folder.resolve("single");
        Invocation.summaryOf(scenario, single, "--set=duration=1");

        assertThat(Invocation.sweep(out.resolve("scenario.yaml"), folder.resolve("again"))
                        .status())
                .isZero();
        assertThat(folder.resolve("again/runs.csv")).hasSameBinaryContentAs(out.resolve("runs.csv"));
        assertThat(Invocation.sweep(scenario, single).err()).contains("holds a single run's results");
        assertThat(Invocation.run(scenario, out).err()).contains("would replace it");
    }
}
