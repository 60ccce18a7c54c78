package io.roadcast.cli.cluster;

import static java.util.Map.entry;

import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker and its controller, in this process and on loopback. Its folder outlives it. */
final class EmbeddedKafka implements AutoCloseable {

    private static final int NODE_ID = 1;
    private static final String CONTROLLER = "CONTROLLER";
    private static final Pattern FORMAT_FILES =
            Pattern.compile("(bootstrap\\.checkpoint|meta\\.properties|__cluster_metadata).*");

    /** What suits a lone broker under Roadcast, wherever it runs. */
    static final Map<String, String> TUNING = Map.ofEntries(
            entry("auto.create.topics.enable", "false"),
            entry("offsets.topic.replication.factor", "1"),
            entry("offsets.topic.num.partitions", "1"),
            entry("offsets.retention.minutes", Integer.toString(10 * 365 * 24 * 60)),
            entry("group.initial.rebalance.delay.ms", "0"),
            entry("group.min.session.timeout.ms", "1000"),
            // A run writes megabytes a second, so what has been trimmed must not stay for the usual five minutes.
            entry("log.initial.task.delay.ms", "2000"),
            entry("log.retention.check.interval.ms", "2000"),
            entry("log.segment.delete.delay.ms", "1000"),
            entry("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20)),
            // After a crash the controller refuses the broker until its former session has run out.
            entry("broker.session.timeout.ms", "2000"),
            entry("broker.heartbeat.interval.ms", "500"),
            // There is no other broker to hand partitions to.
            entry("controlled.shutdown.enable", "false"));

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedKafka(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Returns once it takes clients. The ports may differ from those that the folder was last used with. */
    static EmbeddedKafka start(Path folder, int port, int controllerPort) throws IOException {
        return start(folder, port, controllerPort, Map.of());
    }

    static EmbeddedKafka start(Path folder, int port, int controllerPort, Map<String, String> overrides)
            throws IOException {
        Path logs = Folders.createPrivate(folder);
        if (!Files.exists(logs.resolve("meta.properties"))) {
            format(logs);
        }
        String clients = "PLAINTEXT://" + Loopback.HOST + ":" + port;
        String controller = Loopback.HOST + ":" + controllerPort;
        Map<String, String> config = new HashMap<>(TUNING);
        config.put("process.roles", "broker,controller");
        config.put("node.id", Integer.toString(NODE_ID));
        config.put("log.dirs", logs.toString());
        config.put("listeners", clients + "," + CONTROLLER + "://" + controller);
        config.put("advertised.listeners", clients);
        config.put("controller.listener.names", CONTROLLER);
        config.put("controller.quorum.voters", NODE_ID + "@" + controller);
        config.putAll(overrides);
        EmbeddedKafka kafka = new EmbeddedKafka(new KafkaRaftServer(new KafkaConfig(config, false), Time.SYSTEM), port);
        try {
            kafka.server.startup();
        } catch (RuntimeException e) {
            kafka.server.shutdown();
            throw new IOException("Kafka did not start: " + e.getMessage(), e);
        }
        return kafka;
    }

    /** Kafka ends the whole process if it loses its disk, and runs no shutdown hook. */
    static void beforeFatalExit(Runnable cleanUp) {
        Exit.Procedure halt = (status, message) -> {
            try {
                cleanUp.run();
            } finally {
                Runtime.getRuntime().halt(1);
            }
        };
        Exit.setHaltProcedure(halt);
        Exit.setExitProcedure(halt);
    }

    private static void format(Path logs) throws IOException {
        try (Stream<Path> entries = Files.list(logs)) {
            // A format that was cut short leaves nothing else.
            if (entries.anyMatch(entry ->
                    !FORMAT_FILES.matcher(entry.getFileName().toString()).matches())) {
                throw new BadInputException(logs + " has files in it and no meta.properties, so it is damaged or"
                        + " is not Roadcast's. Use another data folder.");
            }
        }
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(NODE_ID)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(logs.toString())
                    .setMetadataLogDirectory(logs.toString())
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        } catch (Exception e) {
            throw new IOException("cannot prepare " + logs + " for Kafka: " + e.getMessage(), e);
        }
    }

    String bootstrapServers() {
        return Loopback.HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
