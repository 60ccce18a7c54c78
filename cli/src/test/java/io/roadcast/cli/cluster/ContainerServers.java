package io.roadcast.cli.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** The servers in Docker containers. */
final class ContainerServers implements Servers {

    private static final int KAFKA_PORT = 9092;
    private static final int STOP_PATIENCE_SECONDS = 60;

    private final KafkaContainer kafka = new KafkaContainer("apache/kafka:4.4.0");
    private final PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:17")
            .withUsername(EmbeddedPostgres.USER)
            .withPassword(UUID.randomUUID().toString());
    private final int postgresPort = Loopback.freePort();

    ContainerServers() {
        EmbeddedKafka.TUNING.forEach((key, value) ->
                kafka.withEnv("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        // Docker would choose other ports each time that a container starts.
        kafka.setPortBindings(List.of(Loopback.HOST + ":" + Loopback.freePort() + ":" + KAFKA_PORT));
        postgres.setPortBindings(
                List.of(Loopback.HOST + ":" + postgresPort + ":" + PostgreSQLContainer.POSTGRESQL_PORT));
        postgres.setCommand("postgres", "-c", "fsync=on");
        postgres.start();
        kafka.start();
    }

    /** Whether Docker runs on this machine. Testcontainers is asked only if there is a socket, as its search is slow. */
    static boolean arePossible() {
        String home = System.getProperty("user.home");
        String runtime = Objects.requireNonNullElse(System.getenv("XDG_RUNTIME_DIR"), "/var/run");
        String host = Objects.requireNonNullElse(System.getenv("DOCKER_HOST"), "");
        boolean socket = host.isEmpty()
                ? Stream.of("/var/run", runtime, home + "/.docker/run", home + "/.docker/desktop")
                        .anyMatch(folder -> Files.exists(Path.of(folder, "docker.sock")))
                : host.startsWith("unix:");
        return socket && DockerClientFactory.instance().isDockerAvailable();
    }

    @Override
    public String bootstrapServers() {
        return kafka.getBootstrapServers();
    }

    @Override
    public String jdbcUrl(String database) {
        return "jdbc:postgresql://" + Loopback.HOST + ":" + postgresPort + "/" + database;
    }

    @Override
    public String password() {
        return postgres.getPassword();
    }

    @Override
    public void stopKafka() {
        halt(kafka);
    }

    @Override
    public void startKafka() {
        resume(kafka);
    }

    @Override
    public void stopPostgres() {
        halt(postgres);
    }

    @Override
    public void startPostgres() {
        resume(postgres);
    }

    /** The container's own {@code stop} would remove it, with its data. */
    private static void halt(GenericContainer<?> container) {
        container
                .getDockerClient()
                .stopContainerCmd(container.getContainerId())
                .withTimeout(STOP_PATIENCE_SECONDS)
                .exec();
    }

    private static void resume(GenericContainer<?> container) {
        container
                .getDockerClient()
                .startContainerCmd(container.getContainerId())
                .exec();
    }

    @Override
    public void close() {
        kafka.stop();
        postgres.stop();
    }
}
