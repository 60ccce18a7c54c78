package io.roadcast.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.cli.Invocation;
import io.roadcast.cli.SumoStreet;
import io.roadcast.transport.Broker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code run --server} as a user types it, and what the stage host has to carry for it. */
@ExtendWith(Cluster.Shared.class)
class RunOnServerIT {

    static final String MAP = """
            <osm version="0.6">
              <node id="1" lat="45" lon="7"/><node id="2" lat="45" lon="7.02"/>
              <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way>
            </osm>
            """;

    private static final String SLOW = "{duration: 1000 h, map: {highway: {length: 100 m}}, radio: {latency: 100 ms}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                // An uploaded map.
                """
                {duration: 3 s, zones: 2, map: {file: my town.osm}, radio: {latency: 50 ms}, traffic: {density: 30},
                 hazards: [{kind: speeding, count: 4, incidentDistance: 20 m}], protocol: {period: 0.5 s}}""",
                // A SUMO configuration, which goes up in one archive with its files.
                "{duration: 3 s, zones: 1, traffic: {sumo: street.sumocfg}, radio: {latency: 50 ms}, protocol: beacon}",
                // Contention across zones.
                """
                {duration: 1 s, zones: 4, map: highway, traffic: {density: 10}, protocol: beacon,
                 radio: {model: 80211p, nakagami: 3, latency: 20 ms, range: [100, 400]}}""",
                // An alert and its reachability graph.
                """
                {duration: 4 s, zones: 3, map: {highway: {length: 2 km}}, radio: {latency: 50 ms, alongRoads: true},
                 hazards: [{kind: regional, at: [1 km, 0]}], protocol: none, measure: {reachability: rounds}}""",
                // Drivers who act on warnings, and some who crash.
                """
                {duration: 8 s, zones: 3, map: {highway: {length: 3 km}}, radio: {latency: 100 ms}, protocol: flooding,
                 traffic: {model: idm, density: 15, equipped: 50%}, drivers: {visibility: 30 m},
                 hazards: [{kind: accident, count: 6, speed: 30, start: 1 s, every: 1 s}]}""",
                // One zone's envelopes take several records each.
                "{duration: 300 ms, zones: 1, traffic: {vehicles: 120000}, radio: {latency: 100 ms}, protocol: none}"
            })
    void theFilesAreThoseOfALocalRun(String scenario, Cluster.Whole cluster) throws IOException {
        Files.writeString(folder.resolve("my town.osm"), MAP);
        SumoStreet.write(folder, 2);
        Path file = Files.writeString(folder.resolve("run.yaml"), scenario);

        String here = Invocation.summaryOf(file, folder.resolve("here"))
                .path("digest")
                .asString();
        String there = Invocation.summaryOf(file, folder.resolve("there"), "--server", address(cluster))
                .path("digest")
                .asString();

        assertThat(there).isEqualTo(here).hasSize(64);
        // The page names an uploaded map by its id, and a local one by its path.
        assertThat(Files.readString(folder.resolve("there/report.html")).replaceFirst("  (file|sumo): .*", ""))
                .isEqualTo(Files.readString(folder.resolve("here/report.html")).replaceFirst("  (file|sumo): .*", ""));
        for (String name : List.of("outcomes.csv", "delivery.csv", "distributions.csv", "scenario.yaml")) {
            assertThat(folder.resolve("there").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("here").resolve(name));
        }
    }

    @Test
    void aRefusalIsBadInputAndAFailedRunIsNotAndNeitherLeavesFiles(Cluster.Whole cluster) throws IOException {
        Path noMainRoad =
                Files.writeString(folder.resolve("a.yaml"), "{map: {grid: {mainEvery: 0}}, hazards: {kind: slow}}");
        Path throwing =
                Files.writeString(folder.resolve("b.yaml"), "{protocol: {name: faulty, complaint: Error in the fuel}}");

        Invocation refused = Invocation.run(noMainRoad, folder.resolve("out"), "--server", address(cluster));
        Invocation failed = Invocation.run(throwing, folder.resolve("out"), "--server", address(cluster));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("no main road");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err())
                .contains("protocol-service", "Error in the fuel")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aRecordThatCannotBeReadFailsItsOwnRunAndNoOther(Cluster.Whole cluster) {
        Api api = cluster.api();
        Api.Submitted victim = api.submit(SLOW);
        Api.Submitted bystander = api.submit(SLOW);
        api.awaitState(victim, state -> state.path("progress").asDouble() > 0);
        long key = cluster.number("SELECT kafka_key FROM runs WHERE id = ?", victim.runId());
        Broker broker = cluster.bean(Broker.class);
        TopicPartition radio = new TopicPartition(cluster.installation.prefix() + ".radio", 0);
        byte[] rubbish = "not a parcel".getBytes(StandardCharsets.UTF_8);

        broker.write(radio, "nobody's", rubbish);
        broker.write(radio, key + "/0", rubbish);

        assertThat(api.awaitStatus(victim, "failed").path("error").asString())
                .contains("radio-service", "cannot read record");
        double before = api.awaitStatus(bystander, "running").path("progress").asDouble();
        api.awaitState(bystander, state -> state.path("progress").asDouble() > before);
        cluster.deleteExperiments();
    }

    private static String address(Cluster cluster) {
        return cluster.api().server().toString();
    }
}
