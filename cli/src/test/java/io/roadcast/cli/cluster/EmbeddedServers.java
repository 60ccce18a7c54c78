package io.roadcast.cli.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** The servers of {@code roadcast up}, on a temporary folder. */
final class EmbeddedServers implements Servers {

    private final Path folder = Files.createTempDirectory("roadcast-servers");
    private final int kafkaPort = Loopback.freePort();
    private final int controllerPort = Loopback.freePort();
    private final int postgresPort = Loopback.freePort();
    private EmbeddedKafka kafka;
    private EmbeddedPostgres postgres;

    EmbeddedServers() throws IOException {
        try {
            startPostgres();
            startKafka();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public String bootstrapServers() {
        return Loopback.HOST + ":" + kafkaPort;
    }

    @Override
    public String jdbcUrl(String database) {
        return postgres.jdbcUrl(database);
    }

    @Override
    public String password() throws IOException {
        return postgres.password();
    }

    @Override
    public void stopKafka() {
        if (kafka != null) {
            kafka.close();
            kafka = null;
        }
    }

    @Override
    public void startKafka() throws IOException {
        kafka = EmbeddedKafka.start(folder.resolve("kafka"), kafkaPort, controllerPort);
    }

    @Override
    public void stopPostgres() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    @Override
    public void startPostgres() throws IOException {
        postgres = EmbeddedPostgres.start(folder.resolve("postgres"), postgresPort);
    }

    @Override
    public void close() throws IOException {
        try {
            stopKafka();
        } finally {
            stopPostgres();
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}
