package io.roadcast.cli.cluster;

import io.roadcast.api.Protocol;
import io.roadcast.cli.Plugins;
import io.roadcast.core.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a whole installation until it is told to stop. Every command loads this class, so it names no server's. */
@Command(
        name = "up",
        description = "Start Kafka, PostgreSQL and the four services in this process, and serve the REST API.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class UpCommand implements Callable<Integer> {

    private static final int MAX_PORT = 65_535;
    private static final Duration WATCH_INTERVAL = Duration.ofSeconds(1);

    @Spec
    CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where experiments and logs are kept. Default: ~/.local/share/roadcast.")
    @Nullable
    Path data;

    @Option(names = "--port", paramLabel = "N", description = "The API's port, or 0 for any free one. Default: 8080.")
    int port = 8080;

    @Mixin
    Plugins plugins;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > MAX_PORT) {
            throw new BadInputException("--port " + port + ": expected 0 to " + MAX_PORT);
        }
        List<Protocol> protocols = plugins.protocols();
        try (StopSignal stop = StopSignal.install();
                DataFolder folder = DataFolder.lock(data == null ? DataFolder.usual() : data)) {
            ApiPort.checkFree(port);
            LogFile.takeAllLogs(folder.log());
            try {
                serve(folder, protocols, stop);
            } catch (IOException e) {
                // Ctrl-C also ends the programs that set up PostgreSQL.
                if (!stop.await(WATCH_INTERVAL)) {
                    throw new IOException(e.getMessage() + "\nThe log is " + folder.log(), e);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(String.valueOf(e.getMessage()), e);
        }
        return ExitCode.OK;
    }

    private void serve(DataFolder folder, List<Protocol> protocols, StopSignal stop)
            throws IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        err.println("Starting, with the data in " + folder.path());
        try (Cluster cluster = new Cluster(folder, protocols)) {
            EmbeddedKafka.beforeFatalExit(() -> {
                err.println("roadcast: Kafka cannot go on. Is the disk full? The log is " + folder.log());
                cluster.stopDatabase();
            });
            if (cluster.start(port, stop)) {
                announce(cluster, folder);
            }
            while (!stop.await(WATCH_INTERVAL)) {
                cluster.checkAlive();
            }
            err.println("Stopping. Unfinished experiments go on at the next start.");
        }
    }

    private void announce(Cluster cluster, DataFolder folder) {
        PrintWriter err = spec.commandLine().getErr();
        err.println("Probes are at /actuator/health/liveness and /readiness, and meters at /actuator/prometheus:");
        cluster.addresses().forEach((name, address) -> err.printf("  %-17s %s%n", name, address));
        err.println("Kafka is at " + cluster.kafkaAddress() + ", and PostgreSQL at " + cluster.databaseAddress());
        err.println("The log is " + folder.log());
        err.println(
                "Ctrl-C stops Roadcast. It is ready for a browser, and for 'roadcast run SCENARIO --server URL', at");
        spec.commandLine().getOut().println(cluster.apiAddress());
    }
}
