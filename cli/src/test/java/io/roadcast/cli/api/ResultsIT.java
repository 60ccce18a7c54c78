package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.roadcast.cli.LocalRuns;
import io.roadcast.cli.api.Api.Submitted;
import io.roadcast.cli.cluster.Infrastructure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@ExtendWith(Cluster.Shared.class)
class ResultsIT {

    private static final String BUSY_ROAD = """
            duration: 3 s
            zones: 2
            map: {highway: {length: 1 km, lanes: 2}}
            traffic: {density: 30}
            radio: {latency: 50 ms}
            hazards: [{kind: speeding, count: 4, incidentDistance: 20 m}]
            protocol: {name: broadcast-chain, period: 0.5 s}
            """;

    private static final String TRACE = """
            time,id,x,y,range_forward
            0,"Zoë, first",0,0,90
            4,"Zoë, first",160,0,90
            0,=second,60,0,50
            3.05,=second,70,0,50
            """;

    private final Cluster cluster;
    private final Api api;

    @TempDir
    Path folder;

    ResultsIT(Cluster.Whole cluster) {
        this.cluster = cluster;
        api = cluster.api();
    }

    @Test
    void twentyExperimentsSubmittedAtOnceEachGiveTheLocalDigest() throws Exception {
        List<String> scenarios = IntStream.range(0, 20)
                .mapToObj(seed -> BUSY_ROAD.replace("3 s", "0.5 s") + "seed: " + seed)
                .toList();
        List<Callable<String>> clients = scenarios.stream()
                .<Callable<String>>map(scenario -> () -> digestOf(api.submit(scenario)))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(clients.size());
        List<String> digests = new ArrayList<>();
        try {
            for (Future<String> digest : threads.invokeAll(clients)) {
                digests.add(digest.get());
            }
        } finally {
            threads.shutdownNow();
        }

        assertThat(digests).doesNotHaveDuplicates();
        for (int i = 0; i < scenarios.size(); i++) {
            assertThat(digests.get(i)).isEqualTo(localDigest(scenarios.get(i)));
        }
    }

    @Test
    void filesEqualTheLocalRunsWithDerivedDefaultsAndALongRecording() throws Exception {
        String scenario = BUSY_ROAD.replace("3 s", "6 s");
        Submitted experiment = api.submit("?record=positions", scenario);
        Path local = LocalRuns.run(folder, scenario, "--record", "positions");

        assertSameFiles(experiment, local);
        assertThat(file(experiment, "scenario.yaml"))
                .contains("disconnectAfter: 2 s")
                .isEqualTo(Files.readString(local.resolve("scenario.yaml")));
        assertThat(file(experiment, "positions.csv").lines().count()).isGreaterThan(5000);
    }

    @Test
    void aTraceRunsFromTheNewestAssetOfItsNameWhichThenLeavesKafka() throws Exception {
        String scenario = """
                duration: 4 s
                traffic: {trace: Straße 1.csv}
                radio: {latency: 50 ms}
                hazards:
                  - {kind: speeding, vehicle: "Zoë, first"}
                  - {kind: accident, name: "no", vehicle: "=second", every: 1 s}
                """;
        api.upload("Straße 1.csv", TRACE.replace("160", "20"));
        // The blank rows make it longer than a chunk of the database, and than a record of Kafka.
        String id = api.upload(
                "Straße 1.csv", TRACE.replace("0,=second", (" ".repeat(99) + "\n").repeat(12_000) + "0,=second"));
        Files.writeString(folder.resolve("cars.csv"), TRACE);

        Submitted experiment = api.submit("?record=positions", scenario);

        assertSameFiles(
                experiment,
                LocalRuns.run(folder, scenario.replace("Straße 1.csv", "cars.csv"), "--record", "positions"));
        assertThat(file(experiment, "scenario.yaml")).contains(id);
        TopicPartition assets = new TopicPartition(cluster.installation.prefix() + ".assets", 0);
        try (Admin admin = cluster.installation.admin()) {
            long end = offset(admin, assets, OffsetSpec.latest());
            assertThat(end).isPositive();
            await().atMost(Infrastructure.PATIENCE).until(() -> offset(admin, assets, OffsetSpec.earliest()) == end);
        }
    }

    @Test
    void aReportKeepsItsRoadsAfterItsMapIsDeletedAndMayRunOnlyItsOwnScript() {
        String id = api.upload("lane.osm", """
                <osm version="0.6">
                  <node id="1" lat="46" lon="8"/><node id="2" lat="46.004" lon="8.004"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
                </osm>
                """);
        Submitted experiment = api.submit(BUSY_ROAD.replaceFirst("map: .*", "map: {file: lane.osm}"));
        api.awaitStatus(experiment, "finished");
        String before = file(experiment, "report.html");

        api.delete("/assets/" + id).text(204);

        Api.Answer after = api.with("Accept", "text/html").get(experiment.run() + "/files/report.html");
        assertThat(after.text(200)).isEqualTo(before).contains("© OpenStreetMap contributors");
        assertThat(after.response()
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'")
                .containsPattern("; script-src 'sha256-[^ ']+';")
                .doesNotContain("unsafe");
    }

    @Test
    void pagesOfOutcomesAndSeriesAddUpToTheSummary() {
        Submitted experiment = api.submit(BUSY_ROAD);
        assertThat(api.awaitStatus(experiment, "finished").get("progress").asDouble())
                .isEqualTo(1);
        JsonNode summary = api.get(experiment.run() + "/summary").json(200);
        List<String> csv = api.with("Accept", "text/csv")
                .get(experiment.run() + "/outcomes")
                .text(200)
                .lines()
                .toList();

        JsonNode page = api.with("Accept", "*/*")
                .get(experiment.run() + "/outcomes?page=1&size=2")
                .json(200);
        assertThat(page.get("total").asInt())
                .isEqualTo(csv.size() - 1)
                .isEqualTo(summary.get("notified").asInt()
                        + summary.get("incidents").asInt());
        assertThat(page.at("/items/0").propertyNames()).containsExactlyInAnyOrder((csv.get(0) + ",x_m,y_m").split(","));
        assertThat(page.at("/items/0/due_s").asDouble())
                .isEqualTo(Double.parseDouble(csv.get(3).split(",")[2]));
        assertThat(page.at("/items/0/vehicle").asString()).isEqualTo(csv.get(3).split(",")[1]);

        JsonNode series = api.get(experiment.run() + "/series").json(200).get("items");
        assertThat(series).hasSize(2 * 3);
        for (String count : List.of("framesSent", "framesReceived", "notified", "incidents")) {
            assertThat(series.valueStream()
                            .mapToLong(row -> row.get(count).asLong())
                            .sum())
                    .as(count)
                    .isEqualTo(summary.get(count).asLong());
        }
        assertThat(api.get(experiment.run() + "/series?zone=1")
                        .json(200)
                        .get("total")
                        .asInt())
                .isEqualTo(3);
        assertThat(cluster.number("SELECT sum(received) FROM delivery_bins WHERE run_id = ?", experiment.runId()))
                .isEqualTo(summary.get("framesReceived").asLong());
        assertThat(api.get(experiment.run() + "/files/positions.csv").problem(404))
                .contains("record=positions");
        assertThat(api.get(experiment.run() + "/files/other.txt").problem(404)).contains("outcomes.csv");
        assertThat(api.post(experiment.path() + "/cancel", "").problem(409)).contains("already finished");
    }

    @Test
    void aProtocolThatThrowsFailsItsOwnRunOnly() throws Exception {
        Submitted faulty =
                api.submit(BUSY_ROAD.replaceFirst("protocol: .*", "protocol: {name: faulty, complaint: flat tyre}"));
        Submitted sound = api.submit(BUSY_ROAD);

        assertThat(api.awaitStatus(faulty, "failed").get("error").asString()).contains("protocol-service", "flat tyre");
        assertThat(api.get(faulty.run() + "/summary").problem(409)).contains("flat tyre");
        assertThat(digestOf(sound)).isEqualTo(localDigest(BUSY_ROAD));
    }

    @Test
    void aCheckThatOnlyTheRealProtocolCanMakeFailsTheRunWithItsCause() {
        Submitted experiment = api.submit(BUSY_ROAD.replace("period: 0.5 s", "leastGap: 90%"));

        assertThat(api.awaitStatus(experiment, "failed").get("error").asString())
                .contains("leastGap must be below preferredGap");
    }

    @Test
    void cancellingOrDeletingARunStopsItsStagesInEveryService() {
        String endless = BUSY_ROAD.replace("3 s", "100 h");
        Submitted cancelled = api.submit(endless);
        Submitted deleted = api.submit("?record=positions", endless);
        Stream.of(cancelled, deleted)
                .forEach(experiment -> api.awaitState(
                        experiment, state -> state.get("progress").asDouble() > 0));
        assertThat(api.get(cancelled.run() + "/series").json(200).get("items")).isNotEmpty();
        assertThat(hostedStages()).isPositive();

        assertThat(api.post(cancelled.path() + "/cancel", "")
                        .json(200)
                        .get("status")
                        .asString())
                .isEqualTo("cancelled");
        api.delete(deleted.path()).text(204);

        await().atMost(Infrastructure.PATIENCE).until(() -> hostedStages() == 0);
        await().atMost(Infrastructure.PATIENCE)
                .until(() -> cluster.number("SELECT count(*) FROM positions WHERE run_id = ?", deleted.runId()) == 0);
        api.get(deleted.path()).problem(404);
        api.get(deleted.run() + "/series").problem(404);
    }

    private double hostedStages() {
        return Stream.of("vehicle", "radio", "protocol", "metrics")
                .mapToDouble(name -> cluster.services
                        .context(name + "-service")
                        .getBean(MeterRegistry.class)
                        .get("roadcast.stages")
                        .gauge()
                        .value())
                .sum();
    }

    private void assertSameFiles(Submitted experiment, Path local) throws IOException {
        api.awaitStatus(experiment, "finished");
        assertThat(Files.readAllLines(local.resolve("outcomes.csv"))).hasSizeGreaterThan(1);
        for (String name : List.of("summary.json", "outcomes.csv", "delivery.csv", "positions.csv")) {
            assertThat(withoutWallTime(file(experiment, name)))
                    .as(name)
                    .isEqualTo(withoutWallTime(Files.readString(local.resolve(name))));
        }
    }

    private static String withoutWallTime(String text) {
        return text.replaceFirst("(\"wallSeconds\" : )[\\d.]+", "$1");
    }

    private String file(Submitted experiment, String name) {
        return api.get(experiment.run() + "/files/" + name).text(200);
    }

    private String digestOf(Submitted experiment) {
        api.awaitStatus(experiment, "finished");
        return api.get(experiment.run() + "/summary").json(200).get("digest").asString();
    }

    private String localDigest(String scenario) throws IOException {
        return Api.JSON
                .readTree(LocalRuns.run(folder, scenario).resolve("summary.json"))
                .get("digest")
                .asString();
    }

    private static long offset(Admin admin, TopicPartition partition, OffsetSpec which) throws Exception {
        return admin.listOffsets(Map.of(partition, which))
                .partitionResult(partition)
                .get()
                .offset();
    }
}
