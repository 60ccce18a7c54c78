package io.roadcast.cli.cluster;

import io.roadcast.api.Protocol;
import io.roadcast.core.BadInputException;
import io.roadcast.metrics.app.MetricsApplication;
import io.roadcast.metrics.control.KnownProtocols;
import io.roadcast.metrics.control.UnavailableException;
import io.roadcast.protocol.app.ProtocolApplication;
import io.roadcast.radio.app.RadioApplication;
import io.roadcast.vehicle.app.VehicleApplication;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;

/** The broker, the database and the four services on one data folder. Closing it stops as much as has started. */
final class Cluster implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
    private static final String API = "metrics-service";
    private static final String DATABASE = "postgres";
    private static final Duration READY_POLL = Duration.ofMillis(100);
    private static final Duration READY_PATIENCE = Duration.ofMinutes(5);

    private final DataFolder folder;
    private final List<Protocol> protocols;
    private final int kafkaPort = Loopback.freePort();
    private final int postgresPort = Loopback.freePort();
    private volatile @Nullable EmbeddedKafka kafka;
    private volatile @Nullable EmbeddedPostgres postgres;
    private @Nullable ServiceGroup services;

    Cluster(DataFolder folder, List<Protocol> protocols) {
        this.protocols = protocols;
        this.folder = folder;
    }

    /** Returns true once a submission will work, and false if a stop is requested before that. */
    boolean start(int apiPort, StopSignal stop) throws IOException, InterruptedException {
        SideBySide.run(List.of(
                () -> kafka = EmbeddedKafka.start(folder.kafka(), kafkaPort, Loopback.freePort()),
                () -> postgres = EmbeddedPostgres.start(folder.postgres(), postgresPort)));
        if (stop.await(Duration.ZERO)) {
            return false;
        }
        startServices(apiPort);
        long deadlineNs = System.nanoTime() + READY_PATIENCE.toNanos();
        while (!stop.await(READY_POLL)) {
            if (services().passes("readiness") && knowsProtocols()) {
                return true;
            }
            if (System.nanoTime() - deadlineNs > 0) {
                throw new IOException("the services are not ready after " + READY_PATIENCE.toMinutes() + " minutes.");
            }
        }
        return false;
    }

    private void startServices(int apiPort) throws IOException {
        EmbeddedPostgres database = Objects.requireNonNull(postgres);
        List<ServiceGroup.Launch> launches = List.of(
                worker(VehicleApplication.builder(), "vehicle"),
                worker(RadioApplication.builder(), "radio"),
                worker(ProtocolApplication.builder(protocols), "protocol"),
                launch(
                        MetricsApplication.builder(),
                        "metrics",
                        "--server.port=" + apiPort,
                        "--spring.datasource.url=" + database.jdbcUrl(DATABASE),
                        "--spring.datasource.username=" + EmbeddedPostgres.USER,
                        "--spring.datasource.password=" + database.password()));
        try {
            services = ServiceGroup.start(launches);
        } catch (RuntimeException e) {
            explainIfUsersDoing(e);
            throw new IOException("a service did not start: " + NestedExceptionUtils.getMostSpecificCause(e), e);
        }
    }

    /** Its probes ask for no token, so they stay on loopback wherever the API listens. */
    private ServiceGroup.Launch worker(SpringApplicationBuilder application, String name) {
        return launch(
                application,
                name,
                "--server.address=" + Loopback.HOST,
                "--server.port=0",
                "--spring.web.resources.add-mappings=false");
    }

    /** Arguments outrank the environment, which may hold settings that are meant for another installation. */
    private ServiceGroup.Launch launch(SpringApplicationBuilder application, String name, String... own) {
        List<String> arguments = new ArrayList<>(List.of(own));
        arguments.add("--spring.config.location=optional:classpath:/");
        arguments.add("--server.tomcat.basedir=" + folder.scratch(name));
        arguments.add("--roadcast.kafka.prefix=roadcast");
        for (String client : List.of("", ".producer", ".consumer")) {
            arguments.add("--spring.kafka" + client + ".bootstrap-servers=" + kafkaAddress());
        }
        for (String client : List.of("", ".producer", ".consumer", ".admin")) {
            arguments.add("--spring.kafka" + client + ".security.protocol=PLAINTEXT");
        }
        // The sessions of a killed process then run out while its successor's services are still starting.
        arguments.add("--spring.kafka.consumer.properties.session.timeout.ms=3000");
        return new ServiceGroup.Launch(application, arguments);
    }

    private static void explainIfUsersDoing(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PortInUseException busy) {
                throw new BadInputException("port " + busy.getPort() + " is in use. Choose another --port.", failure);
            } else if (cause instanceof InvalidConfigurationPropertyValueException wrong) {
                throw new BadInputException(
                        wrong.getName() + " is '" + wrong.getValue() + "': " + wrong.getReason(), failure);
            } else if (cause instanceof BindException wrong) {
                String reason = NestedExceptionUtils.getMostSpecificCause(wrong).getMessage();
                throw new BadInputException("the setting " + wrong.getName() + " is wrong: " + reason, failure);
            }
        }
    }

    /** The API checks each scenario against the protocols that protocol-service has published. */
    private boolean knowsProtocols() throws InterruptedException {
        try {
            return !services().context(API).getBean(KnownProtocols.class).all().isEmpty();
        } catch (UnavailableException notYet) {
            return false;
        }
    }

    /** Throws if a part has died that only a new start brings back. */
    void checkAlive() throws IOException {
        if (!Objects.requireNonNull(postgres).isRunning()) {
            throw new IOException("PostgreSQL has stopped. Its own log is in " + folder.postgres() + ".");
        }
        if (!services().passes("liveness")) {
            throw new IOException("a service has stopped.");
        }
    }

    String apiAddress() {
        return services().address(API);
    }

    /** Each service's, by its name. */
    Map<String, String> addresses() {
        Map<String, String> addresses = new TreeMap<>();
        services().names().forEach(name -> addresses.put(name, services().address(name)));
        return addresses;
    }

    String kafkaAddress() {
        return Loopback.HOST + ":" + kafkaPort;
    }

    String databaseAddress() {
        return Loopback.HOST + ":" + postgresPort;
    }

    private ServiceGroup services() {
        return Objects.requireNonNull(services);
    }

    /** It is the only part that would outlive this process. */
    void stopDatabase() {
        EmbeddedPostgres running = postgres;
        try {
            if (running != null) {
                running.close();
            }
        } catch (IOException e) {
            LOG.error("PostgreSQL did not stop", e);
        }
    }

    /** The services go first, because their last checkpoints need both servers. */
    @Override
    public void close() throws IOException {
        try (EmbeddedPostgres last = postgres;
                EmbeddedKafka second = kafka;
                ServiceGroup first = services) {
            LOG.info("Stopping the services, then Kafka, then PostgreSQL");
        }
    }
}
