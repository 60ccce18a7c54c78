package io.roadcast.cli.remote;

import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.sumo.SumoArchive;
import io.roadcast.metrics.report.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;

/** An experiment on a server. It outlasts a restart of the server, and is cancelled if this program is stopped. */
public final class RemoteExperiment {

    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

    /** Each answer lists every run, so a sweep asks less often. */
    private static final Duration POLL_INTERVAL_PER_RUN = Duration.ofMillis(3);

    private static final Duration RETRY_INTERVAL = Duration.ofSeconds(1);
    private static final Duration OUTAGE_PATIENCE = Duration.ofMinutes(5);
    private static final Duration CANCEL_PATIENCE = Duration.ofSeconds(5);
    private static final String CANCELLED = "cancelled on the server";

    /**
     * How one run ended.
     *
     * @param point its label for each varied key
     */
    public record Ending(String run, Map<String, String> point, long seed, Optional<String> error) {}

    /** A request that may be repeated. */
    private interface Request<T> {
        T make() throws InterruptedException;
    }

    private final ApiClient api;
    private Consumer<String> notes;
    private final String id;
    private final String experiment;
    private String lastNote = "";

    private RemoteExperiment(ApiClient api, String id, Consumer<String> notes) {
        this.api = api;
        this.notes = notes;
        this.id = id;
        experiment = "/experiments/" + id;
    }

    /** Uploads the files, and gives the name by which the server knows each. */
    public static UnaryOperator<String> upload(ApiClient api, List<String> files) throws InterruptedException {
        Map<String, String> assetIds = new HashMap<>();
        for (String file : files) {
            assetIds.put(file, upload(api, Path.of(file)));
        }
        return file -> Objects.requireNonNull(assetIds.get(file));
    }

    public static RemoteExperiment submit(
            ApiClient api, String yaml, boolean recordsPositions, Consumer<String> warnings, Consumer<String> notes)
            throws InterruptedException {
        JsonNode accepted = api.post(
                recordsPositions ? "/experiments?record=positions" : "/experiments",
                "application/yaml",
                BodyPublishers.ofString(yaml));
        accepted.path("warnings").forEach(warning -> warnings.accept(warning.asString()));
        RemoteExperiment remote = new RemoteExperiment(api, accepted.path("id").asString(), notes);
        notes.accept("Submitted as " + api.urlOf(remote.experiment));
        return remote;
    }

    /** Queues its cancelled and failed runs again. Empty if the server does not have it. */
    public static Optional<RemoteExperiment> resume(ApiClient api, String id, Consumer<String> notes)
            throws InterruptedException {
        RemoteExperiment remote = new RemoteExperiment(api, id, notes);
        try {
            api.post(remote.experiment + "/resume", "application/json", BodyPublishers.noBody());
        } catch (ServerFailure failure) {
            if (failure.isNotFound()) {
                return Optional.empty();
            }
            throw failure;
        }
        notes.accept("Resuming " + api.urlOf(remote.experiment));
        return Optional.of(remote);
    }

    public String id() {
        return id;
    }

    private static String upload(ApiClient api, Path file) throws InterruptedException {
        try {
            // So that a missing file gets the same message as in a local run.
            InputFiles.open(file, Long.MAX_VALUE).close();
            String name = String.valueOf(file.getFileName());
            return SumoArchive.isConfig(file) ? uploadPacked(api, name + ".zip", file) : upload(api, name, file);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** A server opens no path, so a SUMO configuration goes together with the files that it names. */
    private static String uploadPacked(ApiClient api, String name, Path config) throws InterruptedException {
        try {
            Path archive = Files.createTempFile("roadcast-sumo-", ".zip");
            try (OutputStream bytes = Files.newOutputStream(archive)) {
                SumoArchive.pack(config, bytes);
                return upload(api, name, archive);
            } finally {
                Files.delete(archive);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot pack " + config + " in the temporary folder: " + e, e);
        }
    }

    private static String upload(ApiClient api, String name, Path content) throws IOException, InterruptedException {
        String query = "?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8);
        return api.post("/assets" + query, "application/octet-stream", BodyPublishers.ofFile(content))
                .path("id")
                .asString();
    }

    /** Waits for all runs to end, and passes on the share that is done. */
    public List<Ending> await(DoubleConsumer progress, Consumer<String> notesMeanwhile) throws InterruptedException {
        notes = notesMeanwhile;
        Thread cancelOnSignal = new Thread(this::cancel);
        Runtime.getRuntime().addShutdownHook(cancelOnSignal);
        try {
            while (true) {
                JsonNode state = patiently(() -> api.get(experiment, JsonNode.class));
                if (hasEnded(state, progress)) {
                    return state.path("runs")
                            .valueStream()
                            .map(RemoteExperiment::ending)
                            .toList();
                }
                Thread.sleep(POLL_INTERVAL
                        .plus(POLL_INTERVAL_PER_RUN.multipliedBy(
                                state.path("runs").size()))
                        .toMillis());
            }
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(cancelOnSignal);
            } catch (IllegalStateException alreadyStopping) {
                cancelOnSignal.join();
            }
        }
    }

    private boolean hasEnded(JsonNode state, DoubleConsumer progress) {
        progress.accept(state.path("progress").asDouble(0));
        String status = state.path("status").asString("");
        String waitingFor = state.path("waitingFor").asString("");
        note(status.equals("queued") ? "Queued" : waitingFor.isEmpty() ? "" : "Waiting for " + waitingFor);
        return List.of("finished", "failed", "cancelled").contains(status);
    }

    private static Ending ending(JsonNode run) {
        Map<String, String> point = new LinkedHashMap<>();
        run.path("point").forEachEntry((key, label) -> point.put(key, label.asString()));
        Optional<String> error = switch (run.path("status").asString("")) {
            case "finished" -> Optional.empty();
            case "cancelled" -> Optional.of(CANCELLED);
            default -> Optional.of(run.path("error").asString(""));
        };
        return new Ending(run.path("id").asString(), point, run.path("seed").asLong(0), error);
    }

    /** For an experiment of one run: waits for it to finish, and returns its id. */
    public String awaitRun(DoubleConsumer progress, Consumer<String> notesMeanwhile) throws InterruptedException {
        Ending only = await(progress, notesMeanwhile).get(0);
        only.error().ifPresent(error -> {
            throw new ServerFailure(
                    error.equals(CANCELLED) ? "the run was " + error : "the run failed: " + error, false);
        });
        return only.run();
    }

    public Summary summary(String run) throws InterruptedException {
        return patiently(() -> api.get("/runs/" + run + "/summary", Summary.class));
    }

    /** Copies one of a finished run's result files. */
    public void download(String run, String name, Path target) throws InterruptedException {
        patiently(() -> {
            api.download("/runs/" + run + "/files/" + name, target);
            return target;
        });
    }

    private <T> T patiently(Request<T> request) throws InterruptedException {
        long startedNs = System.nanoTime();
        while (true) {
            try {
                return request.make();
            } catch (ServerFailure failure) {
                if (!failure.isPassing()) {
                    throw failure;
                }
                if (System.nanoTime() - startedNs > OUTAGE_PATIENCE.toNanos()) {
                    throw new ServerFailure(
                            failure.getMessage() + " The experiment stays at " + api.urlOf(experiment), false);
                }
                note("Will try again: " + failure.getMessage());
                Thread.sleep(RETRY_INTERVAL.toMillis());
            }
        }
    }

    private void note(String note) {
        if (!note.isEmpty() && !note.equals(lastNote)) {
            notes.accept(note);
        }
        lastNote = note;
    }

    /** On a thread of its own, so that a silent server cannot keep this program from stopping. */
    private void cancel() {
        Thread request = new Thread(() -> {
            try {
                api.post(experiment + "/cancel", "application/json", BodyPublishers.noBody());
                notes.accept("Cancelled " + api.urlOf(experiment));
            } catch (InterruptedException | RuntimeException e) {
                notes.accept("Could not cancel " + api.urlOf(experiment) + ": " + e.getMessage());
            }
        });
        request.start();
        try {
            request.join(CANCEL_PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
