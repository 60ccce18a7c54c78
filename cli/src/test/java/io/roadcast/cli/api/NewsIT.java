package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.roadcast.cli.api.Api.Submitted;
import io.roadcast.cli.cluster.Infrastructure;
import io.roadcast.core.message.Counter;
import io.roadcast.core.message.GroundTruth;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.message.Tally;
import io.roadcast.core.message.ZoneReport;
import io.roadcast.metrics.store.Faults;
import io.roadcast.transport.NewsSink;
import io.roadcast.transport.RunNews;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The test plays the other services, and tells metrics-service what it likes. */
@ExtendWith(Cluster.Shared.class)
class NewsIT {

    private static final int STEPS = 20;
    private static final String SCENARIO = "{duration: 2 s, zones: 2, map: {highway: {length: 1 km}}}";

    private final Cluster cluster;
    private final Api api;
    private final NewsSink sink;

    NewsIT(Cluster.MetricsAlone cluster) {
        this.cluster = cluster;
        api = cluster.api();
        sink = cluster.bean(NewsSink.class);
    }

    @AfterEach
    void emptyTheQueue() {
        cluster.deleteExperiments();
    }

    @Test
    void replaysAndRivalReplicasCountNothingTwice() {
        Submitted experiment = running();
        long key = keyOf(experiment);
        Runnable replica = () -> {
            for (int end = 4; end <= STEPS; end += 4) {
                sink.store(Stream.of(
                                steps(key, 1, Math.max(0, end - 7), end), steps(key, 0, 0, end), steps(key, 0, 0, 2))
                        .flatMap(List::stream)
                        .toList());
            }
        };

        Stream.generate(() -> CompletableFuture.runAsync(replica, work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);

        api.awaitStatus(experiment, "finished");
        assertThat(api.get(experiment.run() + "/summary")
                        .json(200)
                        .get("incidents")
                        .asInt())
                .isEqualTo(2 * STEPS);
        assertThat(rows("outcomes", experiment)).isEqualTo(2 * STEPS);
        assertThat(rows("positions", experiment)).isEqualTo(2 * STEPS);
        assertThat(api.get(experiment.run() + "/series").json(200).get("items"))
                .hasSize(4)
                .allSatisfy(row -> {
                    assertThat(row.get("incidents").asInt()).isEqualTo(10);
                    assertThat(row.get("vehicles").asDouble()).isEqualTo(7);
                });
    }

    @Test
    void newsOfEndedAndUnknownRunsChangesNothing() {
        Submitted experiment = running();
        long key = keyOf(experiment);
        sink.store(steps(key, 0, 0, 5));
        api.post(experiment.path() + "/cancel", "").json(200);

        sink.store(steps(key, 0, 5, 10));
        sink.store(steps(key ^ 1, 0, 0, 10));
        sink.store(List.of(new RunNews.Failure(key, "late"), new RunNews.Failure(key ^ 1, "unknown")));

        assertThat(api.status(experiment)).isEqualTo("cancelled");
        assertThat(rows("outcomes", experiment)).isEqualTo(5);
    }

    @Test
    void aNameThatCannotBeStoredFailsItsOwnRunOnly() {
        Submitted bad = running();
        Submitted good = running();
        List<RunNews> news = new ArrayList<>(List.of(step(keyOf(bad), 0, 0, "a\0b")));
        news.addAll(steps(keyOf(good), 0, 0, STEPS));
        news.addAll(steps(keyOf(good), 1, 0, STEPS));

        sink.store(news);

        assertThat(api.awaitStatus(bad, "failed").get("error").asString()).contains("cannot store", "0x00");
        api.awaitStatus(good, "finished");
    }

    @Test
    void aMissingStepFailsTheRun() {
        Submitted experiment = running();

        sink.store(steps(keyOf(experiment), 1, 3, 5));

        assertThat(api.awaitStatus(experiment, "failed").get("error").asString())
                .contains("step 0 of zone 1");
    }

    @Test
    void aRunThatHasLostAnOutcomeDoesNotFinish() {
        Submitted experiment = running();
        sink.store(steps(keyOf(experiment), 0, 0, STEPS));
        cluster.bean(JdbcClient.class)
                .sql("DELETE FROM outcomes WHERE run_id = ? AND due_us = 0")
                .param(experiment.runId())
                .update();

        sink.store(steps(keyOf(experiment), 1, 0, STEPS));

        assertThat(api.awaitStatus(experiment, "failed").get("error").asString())
                .contains("39 outcomes", "scored 40");
    }

    @Test
    void aStalledRunNamesWhatItWaitsForUntilItEnds() {
        Submitted experiment = running();

        JsonNode stalled = api.awaitState(
                experiment,
                state -> state.get("waitingFor").asString("").matches("(vehicle|radio|protocol)-service, zone [01]"));

        awaitMeter("roadcast_run_stall_seconds\\{.*} ([4-9]|\\d\\d+)\\..*");
        assertThat(stalled.at("/runs/0/waitingFor")).isEqualTo(stalled.get("waitingFor"));
        assertThat(api.post(experiment.path() + "/cancel", "")
                        .json(200)
                        .get("waitingFor")
                        .isNull())
                .isTrue();
        awaitMeter("roadcast_run_stall_seconds\\{.*} 0.0");
    }

    private void awaitMeter(String line) {
        await().atMost(Infrastructure.PATIENCE)
                .until(() -> api.page("/actuator/prometheus").text(200).lines().anyMatch(one -> one.matches(line)));
    }

    @Test
    void runsStartOldestFirstAsPlacesComeFreeAndAFullQueueRefuses() {
        Submitted first = running();
        running();
        List<Submitted> queued =
                Stream.generate(() -> api.submit(SCENARIO)).limit(3).toList();

        assertThat(api.post("/experiments", SCENARIO).problem(429)).contains("queue is full");
        assertThat(api.get(queued.get(0).run() + "/summary").problem(409)).contains("queued");
        awaitMeter("roadcast_runs\\{.*queued.*} 3.0");

        api.post(queued.get(0).path() + "/cancel", "").json(200);
        api.delete(first.path()).text(204);

        api.awaitStatus(queued.get(1), "running");
        assertThat(queued).map(api::status).containsExactly("cancelled", "running", "queued");
        JsonNode page = api.get("/experiments?page=1&size=3").json(200);
        assertThat(page.get("total").asInt()).isEqualTo(4);
        assertThat(page.get("items")).hasSize(1);
    }

    @Test
    void whileTheDatabaseIsAwayRequestsGet503AndNewsIsRefusedAndThenTheRunGoesOn() throws IOException {
        Submitted experiment = running();
        long key = keyOf(experiment);
        sink.store(steps(key, 0, 0, STEPS));

        Infrastructure.shared().restartPostgres(() -> {
            CompletableFuture<Api.Answer> readiness =
                    CompletableFuture.supplyAsync(() -> api.page("/actuator/health/readiness"));
            assertThatThrownBy(() -> sink.store(steps(key, 1, 0, STEPS))).matches(Faults::isDatabaseTrouble);
            assertThat(api.get(experiment.path()).problem(503)).contains("database");
            assertThat(readiness.join().status()).isEqualTo(503);
            assertThat(api.page("/actuator/health/liveness").status()).isEqualTo(200);
        });

        await().atMost(Infrastructure.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> sink.store(steps(key, 1, 0, STEPS)));
        api.awaitStatus(experiment, "finished");
        assertThat(rows("outcomes", experiment)).isEqualTo(2 * STEPS);
    }

    private Submitted running() {
        Submitted experiment = api.submit(SCENARIO);
        api.awaitStatus(experiment, "running");
        return experiment;
    }

    private long keyOf(Submitted experiment) {
        return cluster.number("SELECT kafka_key FROM runs WHERE id = ?", experiment.runId());
    }

    private long rows(String table, Submitted experiment) {
        return cluster.number("SELECT count(*) FROM " + table + " WHERE run_id = ?", experiment.runId());
    }

    private static List<RunNews> steps(long key, int zone, int from, int until) {
        return LongStream.range(from, until)
                .mapToObj(step -> step(key, zone, step, "car"))
                .toList();
    }

    /** Seven vehicles, one incident and one position. */
    private static RunNews step(long key, int zone, long step, String vehicleName) {
        Tally tally = new Tally();
        tally.add(Counter.VEHICLE_UPDATES, 7);
        tally.add(Counter.INCIDENTS, 1);
        Outcome incident = new Outcome(
                new GroundTruth.Due(step, "hazard", zone, vehicleName, step, 0, 0, Optional.empty()),
                Outcome.NEVER,
                0,
                0,
                Optional.empty());
        PositionRow position = new PositionRow(step, zone, vehicleName, 0, 0, 0, 0, 0, 0, true, "");
        return new RunNews.Report(
                key, zone, step, new ZoneReport(tally, List.of(incident), List.of(position), Optional.empty()));
    }
}
