package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.cli.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import kafka.server.KafkaConfig;

/** A deployment's containers as local processes. Only hosts, ports and paths differ from what its files say. */
final class Containers implements AutoCloseable {
    static final List<String> SERVICES =
            List.of("vehicle-service", "radio-service", "protocol-service", "metrics-service");

    final Map<String, TestProcess> processes = new TreeMap<>();

    private final Path folder;
    private final int kafkaPort = Loopback.freePort();
    private final int postgresPort = Loopback.freePort();
    private final Map<String, Integer> ports = new TreeMap<>();
    private EmbeddedKafka kafka;
    private EmbeddedPostgres postgres;

    Containers(Path folder) {
        this.folder = folder;
        SERVICES.forEach(service -> ports.put(service, Loopback.freePort()));
    }

    /** The image turns each of its variables into a setting. */
    void startKafka(Map<String, String> environment) throws IOException {
        int controllerPort = Loopback.freePort();
        Map<String, String> settings = new TreeMap<>();
        environment.forEach((name, value) -> settings.put(
                name.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.'),
                local(value.replace("//:9092", "//kafka:9092"))
                        .replace("localhost:9093", Loopback.HOST + ":" + controllerPort)
                        .replace("/var/lib/kafka/data", folder.toString())));
        settings.remove("heap.opts");
        assertThat(KafkaConfig.configDef().names()).containsAll(settings.keySet());
        kafka = EmbeddedKafka.start(Path.of(settings.get("log.dirs")), kafkaPort, controllerPort, settings);
    }

    /** The image runs the script once. Twice shows that an administrator may. */
    void startPostgres(Map<String, String> environment) throws IOException, InterruptedException {
        postgres = EmbeddedPostgres.start(folder.resolve("postgres"), postgresPort);
        Map<String, String> withLogin = new TreeMap<>(environment);
        withLogin.put("PGPASSWORD", postgres.password());
        List<String> psql = List.of(
                Tools.find("psql"),
                "-X",
                "-h",
                Loopback.HOST,
                "-p",
                "" + postgresPort,
                "-U",
                EmbeddedPostgres.USER,
                "-f",
                "deploy/postgres/roles.sql");
        for (int time = 0; time < 2; time++) {
            TestProcess.of("psql", TestProcess.ROOT, withLogin, psql).result();
        }
    }

    Map<String, String> serverAddresses() {
        return Map.of(
                "SPRING_KAFKA_BOOTSTRAP_SERVERS", local("kafka:9092"),
                "SPRING_DATASOURCE_URL", local("jdbc:postgresql://postgres:5432/roadcast"));
    }

    void start(String service, Image image, Map<String, String> environment, List<String> arguments)
            throws IOException {
        Map<String, String> all = new TreeMap<>(image.environment);
        all.putAll(environment);
        assertThat(all).containsEntry("SERVER_ADDRESS", "0.0.0.0").containsEntry("SERVER_PORT", "8080");
        assertThat(all.get("SPRING_KAFKA_BOOTSTRAP_SERVERS")).isEqualTo("kafka:9092");
        if (service.equals("metrics-service")) {
            assertThat(all.get("SPRING_DATASOURCE_URL")).contains("//postgres:5432/");
        }
        all.replaceAll((name, value) -> local(value));
        all.putAll(Map.of("SERVER_ADDRESS", Loopback.HOST, "SERVER_PORT", "" + port(service)));
        List<String> command = new ArrayList<>(image.entryPoint);
        command.addAll(arguments);
        processes.put(service, TestProcess.of(service, image.workingFolder, all, command));
    }

    String local(String text) {
        return text.replace("kafka:9092", Loopback.HOST + ":" + kafkaPort)
                .replace("postgres:5432", Loopback.HOST + ":" + postgresPort);
    }

    int port(String service) {
        return ports.get(service);
    }

    String address(String service) {
        return "http://" + Loopback.HOST + ":" + port(service);
    }

    @Override
    public void close() throws IOException {
        processes.values().forEach(TestProcess::kill);
        try (EmbeddedPostgres last = postgres;
                EmbeddedKafka first = kafka) {
            processes.clear();
        }
    }
}
