package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.roadcast.cli.Invocation;
import io.roadcast.cli.cluster.Infrastructure;
import io.roadcast.metrics.page.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@ExtendWith(Cluster.Shared.class)
class SweepOnServerIT {

    @TempDir
    Path folder;

    private final Api api;
    private final String address;

    SweepOnServerIT(Cluster.Whole cluster) {
        cluster.deleteExperiments();
        api = cluster.api();
        address = api.server().toString();
    }

    @Test
    void theTablesAreThoseOfALocalSweepEvenWithUploadedMapsAndAPointThatFails() throws IOException {
        for (String kind : List.of("primary", "residential")) {
            Files.writeString(folder.resolve(kind + " road.osm"), RunOnServerIT.MAP.replace("primary", kind));
        }
        Path file = Files.writeString(folder.resolve("sweep.yaml"), """
                duration: 2 s
                radio: {latency: 100 ms}
                hazards: [{kind: speeding, count: 4, incidentDistance: 20 m}]
                sweep:
                  seeds: 2
                  vary:
                    map.file: [primary road.osm, residential road.osm]
                    protocol.period: [0.5 s]
                    protocol: [none, {label: ImpACK, name: imp-ack}]
                  bins: {firstWarningHops: [1]}
                  charts: [{metric: incidents, x: map.file}]
                """);

        Invocation here = Invocation.sweep(file, folder.resolve("here"));
        Invocation there = Invocation.sweep(file, folder.resolve("there"), "--server", address);

        assertThat(List.of(here, there)).allSatisfy(sweep -> {
            assertThat(sweep.status()).as(sweep.err()).isEqualTo(1);
            assertThat(sweep.err()).contains("4 of 8 runs failed", "no main road");
        });
        JsonNode experiment = newest();
        assertThat(experiment.at("/runs/1/point").toString())
                .isEqualTo("{\"map.file\":\"primary road.osm\",\"protocol.period\":\"0.5 s\",\"protocol\":\"ImpACK\"}");
        for (String name : List.of("sweep.csv", "differences.csv")) {
            String local = Files.readString(folder.resolve("here").resolve(name));
            assertThat(local).contains("shares.firstWarningHops.over 1");
            assertThat(folder.resolve("there").resolve(name)).hasContent(local);
            assertThat(api.get(pathOf(experiment) + "/files/" + name).text(200)).isEqualTo(local);
        }
        assertThat(Page.filesOf(
                        api.get(pathOf(experiment) + "/files/report.html").text(200)))
                .containsEntry("charts/incidents.svg", Files.readString(folder.resolve("here/charts/incidents.svg")));
        assertThat(api.get(pathOf(experiment) + "/files/x").problem(404)).contains("expected sweep.csv");
    }

    @Test
    void aCancelledSweepResumesWithoutRepeatingItsFinishedRuns() throws IOException {
        Path file = Files.writeString(folder.resolve("sweep.yaml"), """
                {map: {highway: {length: 300 m}}, radio: {latency: 100 ms}, protocol: beacon,
                 sweep: {vary: {duration: [100 ms, 40 s]}}}""");
        Path there = folder.resolve("there");
        CompletableFuture<Invocation> first =
                CompletableFuture.supplyAsync(() -> Invocation.sweep(file, there, "--server", address));
        JsonNode before = await().atMost(Infrastructure.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(
                        this::newest,
                        state -> state.at("/runs/0/status").asString("").equals("finished"));
        assertThat(api.get(pathOf(before) + "/files/sweep.csv").problem(409)).contains("1 of 2");
        api.post(pathOf(before) + "/cancel", "").json(200);
        assertThat(first.join().err()).contains("1 of 2 runs failed", "cancelled");

        Invocation second = Invocation.sweep(file, there, "--server", address);

        assertThat(second.status()).as(second.err()).isZero();
        JsonNode after = newest();
        assertThat(after.get("id")).isEqualTo(before.get("id"));
        assertThat(after.at("/runs/0")).isEqualTo(before.at("/runs/0"));
        assertThat(after.at("/runs/1/id")).isNotEqualTo(before.at("/runs/1/id"));
        Invocation.sweep(file, folder.resolve("here"));
        assertThat(there.resolve("sweep.csv")).hasSameBinaryContentAs(folder.resolve("here/sweep.csv"));
    }

    private JsonNode newest() {
        return api.get("/experiments").json(200).at("/items/0");
    }

    private static String pathOf(JsonNode experiment) {
        return "/experiments/" + experiment.get("id").asString();
    }
}
