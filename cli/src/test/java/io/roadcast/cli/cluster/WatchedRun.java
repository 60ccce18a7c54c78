package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A run of the fault tests' scenario, as a client of the API sees it. */
final class WatchedRun {

    private static final JsonMapper JSON = new JsonMapper();
    private static final int STEPS_PER_SECOND = 5;
    private static final int PAGE_SIZE = 10_000;

    /** Further on, the vehicles may have done all their steps. */
    private static final double LATEST_MID_RUN = 0.9;

    /** The columns of the series, and the values of the summary that they add up to. */
    private static final Map<String, String> TOTALS = Map.of(
            "framesSent", "framesSent",
            "framesReceived", "framesReceived",
            "warnings", "warningsReceived",
            "notified", "notified",
            "incidents", "incidents");

    final int seconds;

    private final Http api;
    private final String experiment;
    private final String run;

    WatchedRun(Http api, int seconds) throws IOException, InterruptedException {
        this.api = api;
        this.seconds = seconds;
        JsonNode answer = JSON.readTree(api.post("/api/v1/experiments", LocalResults.scenario(seconds)));
        experiment = "/api/v1/experiments/" + answer.get("id").asString();
        run = "/api/v1/runs/" + answer.get("runs").get(0).get("id").asString();
    }

    private JsonNode state() {
        JsonNode state =
                Waiting.until("the API to answer", () -> JSON.readTree(api.get(experiment)), JsonNode::isObject);
        assertThat(state.get("status").asString()).as("%s", state).isIn("queued", "running", "finished");
        return state;
    }

    double progress() {
        return state().get("progress").asDouble();
    }

    /** Progress never goes back, so if this holds, all that has happened since the run's start was mid-run too. */
    boolean isMidRun() {
        double progress = progress();
        return progress > 0 && progress < LATEST_MID_RUN;
    }

    /** Empty unless it has stalled. */
    String waitingFor() {
        JsonNode culprit = state().path("waitingFor");
        return culprit.isString() ? culprit.asString() : "";
    }

    /** Waits for another simulated second, which is more than the services can do while one of them is away. */
    void awaitProgress() {
        double target = Math.min(1, progress() + 1.0 / seconds);
        Waiting.until("the run to go on", () -> progress() >= target);
    }

    /** Waits until no replica could rebuild the present state without a checkpoint. */
    void awaitCheckpointsAndTrimming(InputTopics topics) {
        Waiting.until("the run to start", () -> progress() > 0);
        Map<TopicPartition, Long> marks = Waiting.until("Kafka to answer", topics::ends, ends -> !ends.isEmpty());
        Waiting.until("the input topics to be trimmed", () -> topics.areTrimmedTo(marks));
    }

    /** Waits for its end. Then it must have the local run's results, and leave nothing in the input topics. */
    void verify(InputTopics topics) throws IOException, InterruptedException {
        verifyResults();
        Waiting.until("the input topics to be empty", topics::areEmpty);
    }

    void verifyResults() throws IOException, InterruptedException {
        LocalResults local = LocalResults.of(seconds);
        while (progress() < 1) {
            awaitProgress();
        }
        Waiting.until(
                "the run to finish", () -> state().get("status").asString().equals("finished"));
        JsonNode summary = withoutWallTime(api.get(run + "/files/summary.json"));
        assertThat(summary.get("digest").asString()).isNotBlank();
        assertThat(summary.get("notified").asLong()).isPositive();
        assertThat(summary).isEqualTo(withoutWallTime(local.summary()));
        assertThat(api.get(run + "/files/outcomes.csv")).isEqualTo(local.outcomes());
        assertThat(api.get(run + "/files/delivery.csv")).isEqualTo(local.delivery());
        verifySeries(summary);
    }

    private static JsonNode withoutWallTime(String summary) {
        return ((ObjectNode) JSON.readTree(summary)).without("wallSeconds");
    }

    private void verifySeries(JsonNode summary) throws IOException, InterruptedException {
        List<JsonNode> rows = new ArrayList<>();
        for (int page = 0; rows.size() == page * PAGE_SIZE; page++) {
            JSON.readTree(api.get(run + "/series?size=" + PAGE_SIZE + "&page=" + page))
                    .get("items")
                    .forEach(rows::add);
        }
        assertThat(rows.stream().map(row -> row.get("second") + "/" + row.get("zone")))
                .doesNotHaveDuplicates()
                .hasSize(seconds * LocalResults.ZONES);
        TOTALS.forEach((column, total) -> assertThat(
                        rows.stream().mapToLong(row -> row.get(column).asLong()).sum())
                .as("the sum of the series' %s", column)
                .isEqualTo(summary.get(total).asLong()));
        assertThat(rows.stream()
                        .mapToLong(row -> Math.round(row.get("vehicles").asDouble() * STEPS_PER_SECOND))
                        .sum())
                .as("the sum of the series' vehicles over all steps")
                .isEqualTo(summary.get("vehicleUpdates").asLong());
    }
}
