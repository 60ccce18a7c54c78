package io.roadcast.cli.cluster;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.Admin;

/** Real Kafka and PostgreSQL for tests: in containers where Docker runs, and embedded otherwise. */
public final class Infrastructure {

    /** Long enough for a busy machine. No test passes or fails by being quick. */
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    private static Infrastructure shared;

    private final Servers servers;
    private final Installation administration;
    private final AtomicInteger installations = new AtomicInteger();

    private Infrastructure() throws IOException {
        servers = ContainerServers.arePossible() ? new ContainerServers() : new EmbeddedServers();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        administration = installation("postgres");
    }

    /** Starts the servers on first use. They stop when the JVM does. */
    public static synchronized Infrastructure shared() {
        if (shared == null) {
            try {
                shared = new Infrastructure();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    public String bootstrapServers() {
        return servers.bootstrapServers();
    }

    /** A new prefix for topics and groups, and a new, empty database. */
    public Installation newInstallation() {
        String name = "test" + installations.incrementAndGet();
        try (Connection connection = administration.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
            return installation(name);
        } catch (SQLException | IOException e) {
            throw new IllegalStateException("cannot create the database " + name, e);
        }
    }

    private Installation installation(String name) throws IOException {
        return new Installation(servers.bootstrapServers(), name, servers.jdbcUrl(name), servers.password());
    }

    /** Stops the broker, does something meanwhile, and returns once it answers again at the same address. */
    public void restartKafka(Runnable whileDown) throws IOException {
        servers.stopKafka();
        try {
            whileDown.run();
        } finally {
            servers.startKafka();
        }
        try (Admin admin = administration.admin()) {
            await().atMost(PATIENCE)
                    .ignoreExceptions()
                    .until(() -> !admin.describeCluster().nodes().get().isEmpty());
        }
    }

    /** The same for the database. */
    public void restartPostgres(Runnable whileDown) throws IOException {
        servers.stopPostgres();
        try {
            whileDown.run();
        } finally {
            servers.startPostgres();
        }
        await().atMost(PATIENCE).ignoreExceptions().until(() -> {
            try (Connection connection = administration.connect()) {
                return connection.isValid(0);
            }
        });
    }

    private void close() {
        try {
            servers.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
