package io.roadcast.cli;

import static io.roadcast.cli.Invocation.run;
import static io.roadcast.cli.Invocation.summaryOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RunCommandTest {

    private static final String HIGHWAY = """
            duration: 8 s
            map: {highway: {length: 1 km, lanes: 1}}
            radio: {range: 70 m, latency: 20 ms}
            hazards: [{kind: speeding, count: 2, speed: 45}]
            """;

    private static final String TRACED = """
            duration: 10 s
            traffic: {trace: cars.csv}
            radio: {latency: 20 ms}
            hazards: [{kind: speeding, vehicle: Fast Car}]
            """;

    private static final String CARS = """
            time,id,x,y,hazard
            0,Fast Car,0,0,
            10,Fast Car,400,0,
            0,=1+1,200,0,
            10,=1+1,300,0,
            """;

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void chooseTheResultFolder() {
        out = folder.resolve("results/first run");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Map<Path, String> everything() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return contents;
    }

    @Test
    void theResultFilesHaveTheNamesThatScriptsRelyOnAndAgreeWithEachOther() throws IOException {
        JsonNode summary = summaryOf(write("road.yaml", HIGHWAY), out, "--record", "positions");

        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "summary.json",
                        "outcomes.csv",
                        "delivery.csv",
                        "distributions.csv",
                        "positions.csv",
                        "report.html",
                        "charts",
                        "scenario.yaml");
        assertThat(summary.propertyNames())
                .contains("digest", "simulatedSeconds", "vehicles", "vehicleUpdates", "framesSent", "framesReceived")
                .contains("notified", "incidents", "incidentProbability", "warningsPerHazard", "wallSeconds");
        List<String> outcomes = Files.readAllLines(out.resolve("outcomes.csv"));
        assertThat(outcomes.get(0)).isEqualTo("hazard,vehicle,due_s,warned_s,hops,warnings_received,outcome");
        assertThat(outcomes)
                .filteredOn(row -> row.endsWith(",notified"))
                .isNotEmpty()
                .hasSize(summary.get("notified").asInt());
        assertThat(outcomes)
                .filteredOn(row -> row.endsWith(",incident"))
                .hasSize(summary.get("incidents").asInt());
        assertThat(Files.readString(out.resolve("delivery.csv")))
                .matches("from_m,to_m,expected,received\n0,50,(\\d+),\\1\n50,100,\\d+,\\d+\n");
        List<String> positions = Files.readAllLines(out.resolve("positions.csv"));
        assertThat(positions.get(0)).startsWith("time,id,x,y,");
        assertThat(positions)
                .hasSize(1
                        + summary.get("vehicleUpdates").asInt()
                        + summary.get("vehicles").asInt());
    }

    @Test
    void theWrittenScenarioRepeatsARunThatOptionsChanged() throws IOException {
        Path scenario = write("road.yaml", HIGHWAY);
        JsonNode plain = summaryOf(scenario, folder.resolve("plain"));
        JsonNode changed = summaryOf(scenario, out, "--seed", "5", "--set", "traffic.speed=[33 km/h, 41 mph]");

        JsonNode again = summaryOf(out.resolve("scenario.yaml"), folder.resolve("again"), "--threads", "1");

        assertThat(again.get("digest")).isEqualTo(changed.get("digest")).isNotEqualTo(plain.get("digest"));
    }

    @Test
    void aRatioOfNothingIsNull() throws IOException {
        JsonNode summary = summaryOf(write("road.yaml", HIGHWAY), out, "--set", "hazards=[]");

        assertThat(summary.get("incidentProbability").isNull()).isTrue();
        assertThat(summary.get("warningsPerHazard").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "radio.rnage=70, Did you mean range?",
        "map={grid: {mainEvery: 0}}, road.yaml: hazard 'speeding': the map has no main road",
        "traffic.trace=absent.csv, absent.csv",
        "duration=0 s, expected 1 ms to",
    })
    void badInputGetsOneMessageAndChangesNoFile(String set, String message) throws IOException {
        Path scenario = write("road.yaml", HIGHWAY);
        summaryOf(scenario, out, "--set", "duration=1 s");
        Map<Path, String> before = everything();

        for (Path results : List.of(out, folder.resolve("new/deep"))) {
            Invocation run = run(scenario, results, "--set", set);

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).hasLineCount(1).contains(message);
        }
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void aRunThatEndsEarlyLeavesNoneOfTheFoldersThatItMade() throws IOException {
        try (ResultFolder results = ResultFolder.at(out)) {
            results.draft(ResultFolder.OUTCOMES, "half a table");
        }

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void resultsThatCannotAllBePutInPlaceReplaceNoEarlierOne() throws IOException {
        Path scenario = write("road.yaml", HIGHWAY);
        summaryOf(scenario, out);
        Files.delete(out.resolve("delivery.csv"));
        Files.createDirectory(out.resolve("delivery.csv"));
        Map<Path, String> before = everything();

        assertThat(run(scenario, out, "--seed", "2").status()).isEqualTo(2);
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void resultsReplaceNeitherTheUsersScenarioNorAFileInTheFoldersPlace() throws IOException {
        Path scenario = write("scenario.yaml", HIGHWAY);

        assertThat(run(scenario, folder).err()).contains("is not from an earlier run");
        assertThat(run(scenario, scenario).err()).contains("a file is in the way");
        assertThat(scenario).hasContent(HIGHWAY);
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysText() throws IOException {
        write("cars.csv", CARS);

        summaryOf(write("traced.yaml", TRACED), out, "--record", "positions");

        assertThat(Files.readString(out.resolve("outcomes.csv"))).contains("\nspeeding-Fast Car,'=1+1,");
        assertThat(Files.readString(out.resolve("positions.csv")))
                .contains(",'=1+1,")
                .doesNotContain(",=1+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FAST CAR", "' fast  car '", "FastCar"})
    void aHazardsVehicleMayHaveAnyLetterCaseOrStraySpaces(String typed) throws IOException {
        write("cars.csv", CARS);

        summaryOf(write("traced.yaml", TRACED.replace("Fast Car", typed)), out);

        assertThat(Files.readString(out.resolve("outcomes.csv"))).contains("speeding-Fast Car,");
    }

    @Test
    void aHazardsVehicleThatIsAmbiguousOrMisspeltIsRefused() throws IOException {
        write("cars.csv", CARS + "0,fast car,0,9,\n10,fast car,9,9,\n");
        Path scenario = write("traced.yaml", TRACED);

        assertThat(run(scenario, out).status()).isZero();
        assertThat(run(scenario, out, "--set", "hazards.0.vehicle=FAST CAR").err())
                .contains("could be 'Fast Car' or 'fast car'");
        assertThat(run(scenario, out, "--set", "hazards.0.vehicle=Fsat Car").err())
                .contains("traced.yaml: hazard 'speeding'", "the nearest is 'Fast Car'");
    }

    @Test
    void aHazardValueThatMatchesNoEntryGetsAWarning() throws IOException {
        write("cars.csv", CARS + "0,7,0,9,speding\n10,7,9,9,speding\n");

        Invocation run = run(write("traced.yaml", TRACED), out);

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: trace: vehicle '7' has the hazard 'speding'");
        assertThat(run.out()).contains("Warned in time").doesNotContain("warning:");
    }

    @Test
    void aHazardThatIsToReportItselfWithoutARadioGetsAWarning() throws IOException {
        write("cars.csv", "time,id,x,y,equipped\n0,Fast Car,0,0,no\n10,Fast Car,400,0,no\n");

        assertThat(run(write("traced.yaml", TRACED), out).err()).contains("gives vehicle 'Fast Car' no radio");
    }
}
