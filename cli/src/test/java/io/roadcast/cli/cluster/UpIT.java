package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.cli.ExamplePlugin;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class UpIT {

    /** Linux answers on all of 127.0.0.0/8, which gives a second address without leaving the machine. */
    private static final String OTHER_HOST = "127.0.0.2";

    /** It is under way when the process is killed, and has fallen behind the clock when that is back. */
    private static final String LIVE =
            "{duration: 40 s, live: {silence: 1 min}, map: {highway: {length: 500 m}}, traffic: {density: 5}, radio: {latency: 100 ms}, protocol: flooding}";

    @TempDir
    Path folder;

    @Test
    void aRunOutlivesAKillAndNoProcessOutlivesAStop() throws Exception {
        Path data = folder.resolve("100% (my) data");
        int port = Loopback.freePort();
        Map<String, String> environment =
                Map.of("ROADCAST_API_TOKEN", "a-token-for-this-test", "ROADCAST_KAFKA_CHECKPOINTINTERVAL", "1s");
        try (UpProcess up = new UpProcess(data, port, environment)) {
            String address = up.awaitReady();
            ProcessHandle abandoned = up.database().orElseThrow();

            JsonNode live = Shipped.JSON.readTree(up.api.post("/api/v1/experiments", LIVE));
            String liveRun = "/api/v1/runs/" + live.at("/runs/0/id").asString();
            Waiting.until(
                    "a report to be taken",
                    () -> !up.api
                            .post(liveRun + "/positions", "{\"id\": \"bus\", \"x\": 50, \"y\": 0}")
                            .isEmpty());
            up.api.post(liveRun + "/hazards", "{kind: accident, at: [300, 0], every: 2 s}");

            up.killMidRunAndVerify(40);

            JsonNode summary = Waiting.until(
                    "the live run to finish",
                    () -> Shipped.JSON.readTree(up.api.get(liveRun + "/summary")),
                    JsonNode::isObject);
            assertThat(up.api.get(liveRun + "/files/outcomes.csv")).contains(",bus,");
            assertThat(Repeat.offline(address + liveRun, up.api.token(), folder.resolve("repeat"))
                            .get("digest"))
                    .isEqualTo(summary.get("digest"));

            assertThat(address).isEqualTo("http://127.0.0.1:" + port);
            assertThatThrownBy(() -> new Http(address).get("/api/v1/experiments"))
                    .hasMessageStartingWith("status 401");
            assertThat(refusal("--data", data.toString(), "--port", "0")).contains("in use by another 'roadcast up'");
            ProcessHandle database = up.database().orElseThrow();
            List<ProcessHandle> all = Stream.concat(Stream.of(abandoned, database), database.descendants())
                    .toList();

            up.process().terminate();

            assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
            Waiting.until("PostgreSQL to be gone", () -> all.stream().noneMatch(UpIT::isRunning));
            assertThat(up.process().out()).isEqualTo(address + "\n");
            assertThat(up.process().err()).contains("Stopping").doesNotContain("WARN", "INFO", "Exception");
            assertThat(data.resolve("logs/roadcast.log")).content().contains("Took on roadcast.radio-0");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void twoRunSideBySideAndOnlyTheApiFollowsTheServerAddress() throws Exception {
        try (UpProcess one = new UpProcess(
                        folder.resolve("one"), 0, Map.of("ROADCAST_PLUGINS", ExamplePlugin.JAR.toString()));
                UpProcess other = new UpProcess(folder.resolve("other"), 0, Map.of("SERVER_ADDRESS", OTHER_HOST))) {
            one.awaitReady();
            assertThat(one.api.get("/api/v1/protocols")).contains(ExamplePlugin.NAME);
            WatchedRun run = new WatchedRun(one.api, 10);

            assertThat(other.awaitReady()).startsWith("http://" + OTHER_HOST + ":");
            assertThat(other.api.get("/api/v1/experiments")).contains("\"total\":0");
            String radio = other.addressAfter("radio-service");
            assertThat(new Http(radio).get("/actuator/prometheus")).contains("roadcast_partitions");
            for (String address : List.of(
                    radio, "//" + other.addressAfter("Kafka is at"), "//" + other.addressAfter("PostgreSQL at"))) {
                int port = URI.create(address).getPort();
                assertThatThrownBy(() -> new Socket(OTHER_HOST, port).close()).isInstanceOf(ConnectException.class);
            }
            run.verifyResults();

            other.database().orElseThrow().destroyForcibly();

            assertThat(other.process().awaitExit()).isOne();
            assertThat(other.process().err()).contains("PostgreSQL has stopped");
        }
    }

    @Test
    void aBusyOrImpossiblePortIsNamed() throws Exception {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getByName(Loopback.HOST))) {
            assertThat(refusal("--data", folder.toString(), "--port", "" + busy.getLocalPort()))
                    .contains("port " + busy.getLocalPort(), "in use");
        }
        assertThat(refusal("--data", folder.toString(), "--port", "70000")).contains("expected 0 to 65535");
    }

    @Test
    void anUnusableFolderIsNamed() throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "kept");

        assertThat(refusal("--data", file.toString(), "--port", "0")).contains(file + " is not a folder");
        assertThat(refusal("--data", folder + "/a,b", "--port", "0")).contains("comma");
        assertThat(file).hasContent("kept");
        assertThat(folder.resolve("a,b")).doesNotExist();
    }

    /** A process that has ended and that nobody has reaped has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static String refusal(String... options) throws Exception {
        String[] arguments = Stream.concat(Stream.of("up"), Stream.of(options)).toArray(String[]::new);
        try (TestProcess up = TestProcess.roadcast(Map.of(), arguments)) {
            assertThat(up.awaitExit()).as(up.err()).isEqualTo(2);
            assertThat(up.out()).isEmpty();
            assertThat(up.err()).hasLineCount(1);
            return up.err();
        }
    }
}
