package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Probe;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the services as the Dockerfile builds them, and as Compose and Kubernetes would start them. */
class ContainersIT {
    private static final String API = "metrics-service";
    private static final int SIGTERM_STATUS = 143;
    private static final String SWEEP = """
            duration: 12 s
            zones: 2
            map: {grid: {columns: 3, rows: 3, block: 200 m, lanes: 1, mainEvery: 1}}
            traffic: {density: 20, equipped: 80%}
            radio: {model: 80211p, range: 100 m, latency: 100 ms}
            hazards: [{kind: speeding, perMainRoad: 1}]
            measure: {from: 1 s}
            sweep: {seeds: 3, vary: {traffic.equipped: [80%], protocol: [broadcast-chain, no-ack]}}
            """;
    private static final Map<String, Image> IMAGES = new ConcurrentHashMap<>();

    @TempDir
    static Path imageFolder;

    @TempDir
    Path folder;

    private static void buildImages(Containers containers) throws Exception {
        SideBySide.run(Containers.SERVICES.stream()
                .filter(service -> !IMAGES.containsKey(service))
                .<SideBySide.Task>map(service -> () -> IMAGES.put(
                        service, new Image(service, imageFolder.resolve(service), containers.serverAddresses())))
                .toList());
    }

    /** The one that an image's name says. */
    private static Image image(String name) {
        Image image = IMAGES.get(name.replaceAll("^roadcast/|:.*", ""));
        assertThat(image.user).matches("[1-9]\\d*:\\d+");
        assertThat(image.workingFolder.resolve("classes.jsa")).isNotEmptyFile();
        return image;
    }

    @Test
    void theManifestsServicesFinishARunAndStopGracefully() throws Exception {
        Shipped shipped = new Shipped(folder.resolve("files"));
        Manifests manifests = new Manifests(shipped.manifests("self-contained"));
        try (Containers containers = new Containers(folder)) {
            containers.startKafka(manifests.environment("kafka", shipped.secrets));
            containers.startPostgres(manifests.environment("postgres", shipped.secrets));
            buildImages(containers);
            for (String service : Containers.SERVICES) {
                Container container = manifests.container(service);
                assertThat(container.getCommand()).isEmpty();
                containers.start(
                        service,
                        image(container.getImage()),
                        manifests.environment(service, shipped.secrets),
                        container.getArgs());
            }
            for (String service : Containers.SERVICES) {
                Container container = manifests.container(service);
                for (Probe probe : List.of(
                        container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())) {
                    Waiting.until(service + "'s probe", () -> {
                        containers.processes.get(service).checkAlive();
                        return new Http(containers.address(service))
                                .get(probe.getHttpGet().getPath())
                                .contains("UP");
                    });
                }
            }

            new WatchedRun(api(containers, shipped), 10).verifyResults();

            for (TestProcess process : containers.processes.values()) {
                assertThat(process.terminate()).isEqualTo(SIGTERM_STATUS);
                // Java says so if it cannot use the archive of classes.
                assertThat(process.out()).contains("Graceful shutdown complete").doesNotContain("[cds");
            }
        }
    }

    @Test
    void composesServicesFinishASweepAndEveryPanelShowsIt() throws Exception {
        Shipped shipped = new Shipped(folder.resolve("files"));
        JsonNode compose = shipped.composeServices();
        try (Containers containers = new Containers(folder)) {
            containers.startKafka(environment(compose.get("kafka")));
            containers.startPostgres(environment(compose.get("postgres")));
            buildImages(containers);
            assertThat(passesHealthCheck(compose, API, containers)).isFalse();
            for (String service : Containers.SERVICES) {
                JsonNode definition = compose.get(service);
                assertThat(definition.propertyNames()).doesNotContain("entrypoint");
                containers.start(
                        service,
                        image("roadcast/" + definition.at("/build/args/SERVICE").asString()),
                        environment(definition),
                        words(definition.path("command")));
            }
            assertThat(environment(compose.get("api"))).isEqualTo(environment(compose.get(API)));
            try (Grafana grafana = new Grafana(shipped, containers, environment(compose.get("grafana")))) {
                for (String service : Containers.SERVICES) {
                    Waiting.until(service + "'s health check", () -> passesHealthCheck(compose, service, containers));
                }
                Waiting.until(
                        "a first scrape",
                        () -> grafana.samples("count(roadcast_partitions)").contains(4.0));
                Http api = api(containers, shipped);
                JsonNode sweep = finish(api);
                grafana.variables.put("run", sweep.at("/runs/0/id").asString());

                List.of("run", "sweep", "cluster").forEach(grafana::assertAllHaveData);
                assertRunPanelsAgree(grafana, api, "/api/v1/runs/" + grafana.variables.get("run"));
                assertSweepPanelsAgree(
                        grafana,
                        api.get("/api/v1/experiments/" + sweep.get("id").asString() + "/files/sweep.csv"));
                assertMetersAgree(grafana, api, sweep);
                assertOnlyViewsAreOpen(grafana);
            }
        }
    }

    private static Http api(Containers containers, Shipped shipped) {
        assertThatThrownBy(() -> new Http(containers.address(API)).get("/api/v1/experiments"))
                .hasMessageStartingWith("status 401");
        return new Http(() -> containers.address(API), shipped.secrets.get("ROADCAST_API_TOKEN"));
    }

    private static Map<String, String> environment(JsonNode service) {
        Map<String, String> environment = new TreeMap<>();
        service.get("environment").forEachEntry((name, value) -> environment.put(name, value.asString()));
        return environment;
    }

    private static List<String> words(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    private boolean passesHealthCheck(JsonNode compose, String service, Containers containers) throws Exception {
        if (containers.processes.containsKey(service)) {
            containers.processes.get(service).checkAlive();
        }
        List<String> command = new ArrayList<>(words(compose.get(service).at("/healthcheck/test")));
        assertThat(command.remove(0)).isEqualTo("CMD");
        assertThat(String.join(" ", command)).contains("/127.0.0.1/8080");
        command.replaceAll(word -> word.replace("/8080", "/" + containers.port(service)));
        return new ProcessBuilder(command).start().waitFor() == 0;
    }

    private static JsonNode finish(Http api) throws Exception {
        String path = "/api/v1/experiments/"
                + Shipped.JSON
                        .readTree(api.post("/api/v1/experiments", SWEEP))
                        .get("id")
                        .asString();
        JsonNode state = Waiting.until(
                "the sweep to end",
                () -> Shipped.JSON.readTree(api.get(path)),
                now -> !now.get("status").asString().matches("queued|running"));
        assertThat(state.get("status").asString()).as("%s", state).isEqualTo("finished");
        return state;
    }

    private static void assertRunPanelsAgree(Grafana grafana, Http api, String run) throws Exception {
        JsonNode summary = Shipped.JSON.readTree(api.get(run + "/summary"));
        String[][] sums = {
            {"Drivers who had to know", "Warned in time", "/notified"},
            {"Drivers who had to know", "Incidents", "/incidents"},
            {"Outcomes over time", "Warned in time", "/notified"},
            {"Outcomes over time", "Incidents", "/incidents"},
            {"Incident probability", "Incident probability", "/incidentProbability"},
            {"Warnings per hazard", "Warnings per hazard", "/warningsPerHazard"},
            {"Warnings over time", "Warnings received", "/warningsReceived"},
            {"Channel load", "Frames sent", "/framesSent"},
            {"Channel load", "Frames received", "/framesReceived"},
            {"Channel busy", "Channel busy", "/channel/busyRatio"}
        };
        for (String[] sum : sums) {
            assertThat(Arrays.stream(grafana.column("run", sum[0], sum[1])).sum())
                    .as(sum[0])
                    .isEqualTo(summary.at(sum[2]).asDouble());
        }
        assertThat(grafana.column("run", "Progress", "progress")).containsExactly(1);
        assertThat(grafana.column("run", "Map of incidents", "Incidents"))
                .hasSize(summary.get("incidents").asInt());
        assertThat(Arrays.stream(grafana.column("run", "Time in hand", "Time in hand"))
                        .filter(seconds -> seconds > 0))
                .hasSize(summary.get("notified").asInt());
        assertThat(Arrays.stream(grafana.column("run", "Vehicles", "Vehicles")).sum() * 10)
                .isCloseTo(summary.get("vehicleUpdates").asDouble(), within(1e-6));
        assertThat(grafana.column("run", "Delay of the first warning", "Delay"))
                .containsExactly(List.of("p50", "mean", "p90", "p99", "max").stream()
                        .mapToDouble(key -> summary.at("/distributions/firstWarningDelayUs/" + key)
                                        .asDouble()
                                / 1000)
                        .toArray());
        assertThat(grafana.column("run", "Delivery by distance", "Delivered"))
                .containsExactly(records(api.get(run + "/files/delivery.csv")).stream()
                        .mapToDouble(bin -> number(bin, "received") / number(bin, "expected"))
                        .filter(Double::isFinite)
                        .toArray());
    }

    private static void assertSweepPanelsAgree(Grafana grafana, String sweepCsv) throws Exception {
        String table = "The chosen metric, with 95% confidence intervals";
        Map<String, String> charts = Map.of(
                "incidentProbability",
                "Incident probability",
                "warningsPerHazard",
                "Warnings per hazard",
                "framesSent",
                "Frames sent",
                "notifiedShare",
                "The chosen metric");
        for (Map.Entry<String, String> chart : charts.entrySet()) {
            grafana.variables.put("metric", chart.getKey());
            List<CSVRecord> rows = records(sweepCsv).stream()
                    .filter(row -> row.get("metric").equals(chart.getKey()))
                    .toList();
            assertThat(grafana.panel("sweep", table))
                    .extracting("Setting", "Protocol")
                    .containsExactly(
                            tuple("traffic.equipped = 80%", "broadcast-chain"),
                            tuple("traffic.equipped = 80%", "no-ack"));
            for (int point = 0; point < 2; point++) {
                double mean = number(rows.get(point), "mean");
                assertThat(new double[] {
                            grafana.column("sweep", chart.getValue(), "mean")[point],
                            grafana.column("sweep", table, "Low")[point],
                            grafana.column("sweep", table, "High")[point]
                        })
                        .containsExactly(
                                new double[] {
                                    mean, number(rows.get(point), "ci95_low"), number(rows.get(point), "ci95_high")
                                },
                                within(mean * 1e-5));
            }
        }
        for (int degrees = 1; degrees < 40; degrees++) {
            assertThat(grafana.reader
                            .sql("SELECT dashboards.student_t(?)")
                            .param(degrees)
                            .query(Double.class)
                            .single())
                    .isCloseTo(TDistribution.of(degrees).inverseCumulativeProbability(0.975), within(1e-5));
        }
    }

    private static void assertMetersAgree(Grafana grafana, Http api, JsonNode sweep) throws Exception {
        double framesSent = 0;
        for (JsonNode run : sweep.get("runs")) {
            framesSent += Shipped.JSON
                    .readTree(api.get("/api/v1/runs/" + run.get("id").asString() + "/summary"))
                    .get("framesSent")
                    .asDouble();
        }
        double expected = framesSent;
        Waiting.until(
                "the last scrape",
                () -> grafana.samples("sum(roadcast_frames_sent_total{service=\"protocol-service\"})")
                        .contains(expected));
    }

    private static void assertOnlyViewsAreOpen(Grafana grafana) {
        for (String statement : List.of(
                "SELECT * FROM public.runs",
                "SELECT * FROM public.asset_chunks",
                "DELETE FROM dashboards.outcomes",
                "CREATE TABLE dashboards.mine ()",
                "CREATE TABLE public.mine ()")) {
            assertThatThrownBy(() -> grafana.reader.sql(statement).update())
                    .rootCause()
                    .hasMessageContaining("permission denied");
        }
    }

    private static List<CSVRecord> records(String csv) throws Exception {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
