package io.roadcast.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code roadcast up} on one data folder, through any number of starts. */
final class UpProcess implements AutoCloseable {

    final Http api;

    private final Path folder;
    private final int port;
    private final Map<String, String> environment;
    private TestProcess process;
    private volatile String address;

    /** Starts it, and does not wait. */
    UpProcess(Path folder, int port, Map<String, String> environment) throws IOException {
        this.folder = folder;
        this.port = port;
        this.environment = environment;
        api = new Http(() -> address, environment.getOrDefault("ROADCAST_API_TOKEN", ""));
        start();
    }

    void start() throws IOException {
        process = TestProcess.roadcast(environment, "up", "--data", folder.toString(), "--port", "" + port);
    }

    TestProcess process() {
        return process;
    }

    /** Returns the address that it prints. */
    String awaitReady() throws IOException {
        Waiting.until("up to print its address", () -> {
            process.checkAlive();
            return process.out().endsWith("\n");
        });
        address = process.out().strip();
        return address;
    }

    /** The address that follows some words on standard error. */
    String addressAfter(String words) throws IOException {
        Matcher found = Pattern.compile(words + " +([^\\s,]+)").matcher(process.err());
        assertThat(found.find()).as("'%s' in %s", words, process.err()).isTrue();
        return found.group(1);
    }

    InputTopics topics() throws IOException {
        return new InputTopics(addressAfter("Kafka is at"), "roadcast");
    }

    /** The process that the database's pid file names. */
    Optional<ProcessHandle> database() throws IOException {
        return ProcessHandle.of(Long.parseLong(Files.readAllLines(folder.resolve("postgres/data/postmaster.pid"))
                .get(0)));
    }

    /** Returns the time from the kill until the run had stored another simulated second. */
    Duration killMidRunAndVerify(int seconds) throws Exception {
        assertThat(seconds).as("seconds of a run that outlasts a kill").isLessThan(Ordeal.MAX_SECONDS);
        WatchedRun run = new WatchedRun(api, seconds);
        try (InputTopics topics = topics()) {
            run.awaitCheckpointsAndTrimming(topics);
        }
        long killedNs = System.nanoTime();
        process.kill();
        start();
        awaitReady();
        boolean wasMidRun = run.isMidRun();
        run.awaitProgress();
        Duration outage = Duration.ofNanos(System.nanoTime() - killedNs);
        try (InputTopics topics = topics()) {
            run.verify(topics);
        }
        return wasMidRun ? outage : killMidRunAndVerify(seconds * 2);
    }

    /** Not a kill, which would leave PostgreSQL running. */
    @Override
    public void close() throws InterruptedException {
        process.terminate();
    }
}
