package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.roadcast.cli.Invocation;
import io.roadcast.cli.cluster.Infrastructure;
import io.roadcast.cli.cluster.Repeat;
import io.roadcast.transport.Broker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@ExtendWith(Cluster.Shared.class)
class LiveIT {

    /** The map is a road of 1.6 km along latitude 45, with its middle at the origin. */
    private static final String LIVE = """
            {duration: %s s, zones: 2, live: {lateAfter: 1 min, silence: 1 min}, map: {file: live.osm}, traffic: {density: 10},
             radio: {latency: 100 ms, range: 200 m}, protocol: flooding}""";

    private final Cluster cluster;
    private final Api api;

    @TempDir
    Path folder;

    LiveIT(Cluster.Whole cluster) {
        this.cluster = cluster;
        api = cluster.api();
        api.upload("live.osm", RunOnServerIT.MAP);
    }

    @AfterEach
    void emptyTheQueue() {
        cluster.deleteExperiments();
    }

    private Api.Submitted started(String scenario) {
        Api.Submitted submitted = api.submit(scenario);
        api.awaitState(submitted, state -> state.get("progress").asDouble() > 0);
        return submitted;
    }

    private JsonNode awaitAnswer(String path, Predicate<JsonNode> wanted) {
        return await().atMost(Infrastructure.PATIENCE).until(() -> api.get(path).json(200), wanted);
    }

    private String digestOffline(Api.Submitted run, String name, String... options) throws IOException {
        return Repeat.offline(api.server() + "/api/v1" + run.run(), "", folder.resolve(name), options)
                .get("digest")
                .asString();
    }

    @Test
    void aFedRunWithAHazardFollowsTheClockAndRepeatsOffline() throws Exception {
        StringBuilder gps = new StringBuilder("time;id;lat;lon\n");
        for (int second = 0; second < 3; second++) {
            gps.append(String.format(
                    Locale.GERMANY, "2024-05-01 08:00:0%d;=bus;45,0;%.4f%n", second, 7.005 + 0.0002 * second));
        }
        Path file = Files.writeString(folder.resolve("gps.csv"), gps);
        Path scenario = Files.writeString(folder.resolve("live.yaml"), LIVE.formatted(15));
        Files.writeString(folder.resolve("live.osm"), RunOnServerIT.MAP);
        CompletableFuture<Invocation> running = CompletableFuture.supplyAsync(() -> Invocation.run(
                scenario, folder.resolve("there"), "--server", api.server().toString()));
        JsonNode state = awaitAnswer(
                        "/experiments", page -> page.at("/items/0/progress").asDouble(0) > 0)
                .at("/items/0");
        Api.Submitted live = Api.Submitted.of(state);

        Invocation fed =
                Invocation.of("feed", file.toString(), "--server", api.server().toString());
        JsonNode hazard = api.post(live.run() + "/hazards", "{kind: accident, at: [0, 0], every: 1 s}")
                .json(202);
        JsonNode end = api.awaitStatus(live, "finished").at("/runs/0");

        assertThat(fed.out()).as(fed.err()).containsPattern("accepted +3");
        assertThat(Duration.between(
                        Instant.parse(end.get("startedAt").asString()),
                        Instant.parse(end.get("endedAt").asString())))
                .isGreaterThan(Duration.ofMillis(14_900));
        assertThat(api.get(live.run() + "/files/fed.csv").text(200))
                .hasLineCount(4)
                .contains(",'=bus,-394.2");
        JsonNode summary = api.get(live.run() + "/summary").json(200);
        assertThat(summary.at("/accidents/accident/alarms").asInt()).isPositive();
        assertThat(api.get(live.run() + "/outcomes?size=10000").json(200).get("items"))
                .allMatch(row -> row.get("due_s").asDouble()
                        >= hazard.get("startSeconds").asDouble() + 1)
                .anyMatch(row -> row.get("vehicle").asString().equals("=bus"));
        String digest = summary.get("digest").asString();
        assertThat(digestOffline(live, "same")).isEqualTo(digest);
        assertThat(digestOffline(live, "other", "--set", "protocol=cbf")).isNotEqualTo(digest);
        assertThat(running.get().status()).as(running.get().err()).isZero();
        assertThat(Invocation.summaryOf(folder.resolve("there/scenario.yaml"), folder.resolve("again"))
                        .get("digest")
                        .asString())
                .isEqualTo(digest);
    }

    @Test
    void reportsByRestAndKafkaAreCountedAndShowOnTheMap() {
        Api.Submitted live = started(LIVE.formatted(3600));
        long nowMs = System.currentTimeMillis();
        String report = "{\"id\": \"%s\", \"time\": %s, \"x\": %s, \"y\": %s}";

        JsonNode receipt = api.post(live.run() + "/positions", report.formatted("<b>rest", nowMs, 100, 30))
                .json(202);
        Broker broker = cluster.bean(Broker.class);
        TopicPartition topic = new TopicPartition(broker.topics().positions(), 0);
        long sent = 1;
        for (String record : new String[] {
            report.formatted("kafka", nowMs, 200, 30),
            report.formatted("<b>rest", nowMs, 100, 30),
            report.formatted("kafka", nowMs - 1, 200, 30),
            report.formatted("old", nowMs - 100_000, 0, 0),
            report.formatted("lost", nowMs, 0, 900),
            "rubbish"
        }) {
            broker.write(topic, live.runId().toString(), record.getBytes(StandardCharsets.UTF_8));
            long expected = ++sent;
            awaitAnswer(live.run() + "/input", input -> total(input) == expected);
        }

        assertThat(receipt.at("/reports/accepted").asInt()).isOne();
        JsonNode input = api.get(live.run() + "/input").json(200);
        assertThat(input.get("reports").toString()).isEqualTo("""
                {"accepted":2,"unreadable":1,"doubled":1,"outOfOrder":1,"late":1,"early":0,"offMap":1,"tooFast":0,"tooMany":0}""");
        assertThat(input.get("fedVehicles").asInt()).isEqualTo(2);
        JsonNode frame = awaitAnswer(
                        live.run() + "/frames?area=90,20,110,40",
                        answer -> !answer.at("/frames/0/ids").isEmpty())
                .at("/frames/0");
        assertThat(frame.get("x") + " " + frame.get("y")).isEqualTo("[1000] [300]");
        assertThat(api.get(live.run() + "/vehicles/" + frame.at("/ids/0"))
                        .json(200)
                        .get("name")
                        .asString())
                .isEqualTo("<b>rest");
        assertThat(api.post(live.run() + "/hazards", "{kind: slow, vehicle: kafka}")
                        .json(202)
                        .get("name")
                        .asString())
                .isEqualTo("slow");
        awaitAnswer(
                live.run() + "/frames",
                answer -> answer.at("/frames/0/hazards/0/name").asString("").equals("slow-kafka"));
    }

    @Test
    void aRealVehiclesNumberIsNotTakenForASimulatedOne() {
        Api.Submitted live = started(LIVE.formatted(3600));
        String hazards = live.run() + "/hazards";
        api.post(live.run() + "/positions", """
                [{"id": 12, "x": 100, "y": 30}, {"id": 1000001, "x": 120, "y": 30}]""").json(202);

        assertThat(api.post(hazards, "{kind: accident, vehicle: 12}").problem(400))
                .contains("called 'gps-12'");
        assertThat(api.post(hazards, "{kind: accident, vehicle: 13}").problem(400))
                .contains("no vehicle '13'");
        assertThat(api.post(hazards, "{kind: accident, vehicle: gps-12}")
                        .json(202)
                        .get("warnings"))
                .isEmpty();
        assertThat(api.post(hazards, "{kind: accident, vehicle: 1000001}")
                        .json(202)
                        .at("/warnings/0")
                        .asString())
                .contains("called 'gps-1000001'");
    }

    private static long total(JsonNode input) {
        return input.get("reports").valueStream().mapToLong(JsonNode::asLong).sum();
    }

    @Test
    void aRunThatIsNotLiveTakesHazardsToo() throws IOException {
        Api.Submitted run = started("""
                {duration: 25 s, zones: 2, map: {highway: {length: 3 km, lanes: 1}}, traffic: {density: 5}, protocol: bipp,
                 radio: {latency: 20 ms, range: 200 m}, measure: {reachability: rounds}}""");

        api.post(run.run() + "/hazards", "kind: regional\nat: [1500 m, 0 m]").json(202);
        api.awaitStatus(run, "finished");

        JsonNode summary = api.get(run.run() + "/summary").json(200);
        assertThat(summary.get("notified").asInt() + summary.get("incidents").asInt())
                .isPositive();
        assertThat(digestOffline(run, "same")).isEqualTo(summary.get("digest").asString());
        assertThat(api.post(run.run() + "/hazards", "{kind: slow}").problem(409))
                .contains("finished");
    }

    @Test
    void badInputIsNamedAndLeavesTheRunGoing() {
        Api.Submitted run = started(
                "{duration: 1000 h, map: {highway: {length: 500 m}}, radio: {latency: 100 ms}, hazards: {kind: slow}}");
        String hazards = run.run() + "/hazards";

        assertThat(api.post(hazards, "{kind: acident}").problem(400)).contains("hazard, line 1", "accident");
        assertThat(api.post(hazards, "{kind: accident, at: [0, 5 km]}").problem(400))
                .contains("from the nearest road");
        assertThat(api.post(hazards, "{kind: accident, vehicle: nobody}").problem(400))
                .contains("no vehicle 'nobody'");
        assertThat(api.post(hazards, "{kind: slow, name: slow}").problem(400)).contains("also called");
        assertThat(api.post(hazards, "").problem(400)).contains("expected one hazard");
        assertThat(api.post(run.run() + "/positions", "[]").problem(409)).contains("live: true");
        assertThat(api.get(run.run() + "/frames?area=1,2,3").problem(400)).contains("xmin,ymin,xmax,ymax");
        assertThat(api.post(hazards, "{kind: accident, at: [0, 0]}")
                        .json(202)
                        .at("/warnings/0")
                        .asString())
                .contains("warns nobody of accident");
        double before = api.awaitStatus(run, "running").get("progress").asDouble();
        api.awaitState(run, state -> state.get("progress").asDouble() > before);
    }
}
