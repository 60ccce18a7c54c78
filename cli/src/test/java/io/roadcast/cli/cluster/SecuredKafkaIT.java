package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roadcast.metrics.app.MetricsApplication;
import io.roadcast.protocol.app.ProtocolApplication;
import io.roadcast.radio.app.RadioApplication;
import io.roadcast.vehicle.app.VehicleApplication;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecuredKafkaIT {

    private static final String STORE_PASSWORD = "store-password";
    private static final String PASSWORD = "user-password";

    @TempDir
    Path folder;

    @Test
    void ordinarySettingsRunAScenarioOnABrokerThatDemandsSaslOverTls() throws Exception {
        Path store = selfSignedCertificate();
        Installation plain = Infrastructure.shared().newInstallation();
        try (EmbeddedKafka kafka = securedBroker(store)) {
            assertThatThrownBy(() -> listTopics(kafka, store, "wrong"))
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
            List<String> arguments = new Installation(
                            kafka.bootstrapServers(), plain.prefix(), plain.jdbcUrl(), plain.password())
                    .arguments(
                            "--spring.kafka.security.protocol=SASL_SSL",
                            "--spring.kafka.ssl.trust-store-location=" + store.toUri(),
                            "--spring.kafka.ssl.trust-store-password=" + STORE_PASSWORD,
                            "--spring.kafka.properties.sasl.mechanism=PLAIN",
                            "--spring.kafka.properties.sasl.jaas.config=" + login(PASSWORD) + ";");

            try (InProcessServices services = InProcessServices.start(
                    arguments,
                    VehicleApplication.builder(),
                    RadioApplication.builder(),
                    ProtocolApplication.builder(),
                    MetricsApplication.builder())) {
                new WatchedRun(new Http(services.address("metrics-service").toString()), 10).verifyResults();
            }
        }
    }

    private Path selfSignedCertificate() throws Exception {
        Path store = folder.resolve("broker.p12");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(
                List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "SAN=ip:" + Loopback.HOST));
        command.addAll(List.of("-keystore", store.toString(), "-storepass", STORE_PASSWORD));
        Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(keytool.getInputStream().readAllBytes());
        assertThat(keytool.waitFor()).as(output).isZero();
        return store;
    }

    /** Its only listener for clients is the secured one. */
    private EmbeddedKafka securedBroker(Path store) throws Exception {
        int port = Loopback.freePort();
        int controllerPort = Loopback.freePort();
        String listener = "SASL_SSL://" + Loopback.HOST + ":" + port;
        Map<String, String> config = Map.ofEntries(
                Map.entry("listeners", listener + ",CONTROLLER://" + Loopback.HOST + ":" + controllerPort),
                Map.entry("advertised.listeners", listener),
                Map.entry("listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT"),
                Map.entry("inter.broker.listener.name", "SASL_SSL"),
                Map.entry("sasl.enabled.mechanisms", "PLAIN"),
                Map.entry("sasl.mechanism.inter.broker.protocol", "PLAIN"),
                Map.entry(
                        "listener.name.sasl_ssl.plain.sasl.jaas.config",
                        login(PASSWORD) + " user_roadcast=\"" + PASSWORD + "\";"),
                Map.entry("ssl.keystore.location", store.toString()),
                Map.entry("ssl.keystore.password", STORE_PASSWORD),
                Map.entry("ssl.truststore.location", store.toString()),
                Map.entry("ssl.truststore.password", STORE_PASSWORD));
        return EmbeddedKafka.start(folder.resolve("kafka"), port, controllerPort, config);
    }

    private static void listTopics(EmbeddedKafka kafka, Path store, String password) throws Exception {
        try (Admin admin = Admin.create(Map.of(
                "bootstrap.servers",
                kafka.bootstrapServers(),
                "security.protocol",
                "SASL_SSL",
                "ssl.truststore.location",
                store.toString(),
                "ssl.truststore.password",
                STORE_PASSWORD,
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                login(password) + ";"))) {
            admin.listTopics().names().get();
        }
    }

    private static String login(String password) {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"roadcast\" password=\""
                + password + "\"";
    }
}
