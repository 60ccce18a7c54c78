package io.roadcast.cli.remote;

import io.roadcast.core.input.InputFiles;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.report.Summary;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import tools.jackson.databind.JsonNode;

/** One scenario's run on a server. It outlasts a restart of the server, and is cancelled if this program is stopped. */
public final class RemoteRun {

    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);
    private static final Duration RETRY_INTERVAL = Duration.ofSeconds(1);
    private static final Duration OUTAGE_PATIENCE = Duration.ofMinutes(5);
    private static final Duration CANCEL_PATIENCE = Duration.ofSeconds(5);

    /** A request that may be repeated. */
    private interface Request<T> {
        T make() throws InterruptedException;
    }

    private final ApiClient api;
    private Consumer<String> notes;
    private final String experiment;
    private final String run;
    private String lastNote = "";

    private RemoteRun(ApiClient api, JsonNode accepted, Consumer<String> notes) {
        this.api = api;
        this.notes = notes;
        experiment = "/experiments/" + accepted.path("id").asString();
        run = "/runs/" + accepted.path("runs").path(0).path("id").asString();
    }

    /** Uploads the scenario's files and submits it. */
    public static RemoteRun submit(
            ApiClient api,
            Scenario scenario,
            boolean recordsPositions,
            Consumer<String> warnings,
            Consumer<String> notes)
            throws InterruptedException {
        Map<String, String> assetIds = new HashMap<>();
        for (String file : scenario.files()) {
            assetIds.put(file, upload(api, Path.of(file)));
        }
        JsonNode accepted = api.post(
                recordsPositions ? "/experiments?record=positions" : "/experiments",
                "application/yaml",
                BodyPublishers.ofString(
                        ScenarioWriter.toYaml(scenario, file -> Objects.requireNonNull(assetIds.get(file)))));
        accepted.path("warnings").forEach(warning -> warnings.accept(warning.asString()));
        RemoteRun remote = new RemoteRun(api, accepted, notes);
        notes.accept("Submitted as " + api.urlOf(remote.experiment));
        return remote;
    }

    private static String upload(ApiClient api, Path file) throws InterruptedException {
        try {
            // So that a missing file gets the same message as in a local run.
            InputFiles.open(file, Long.MAX_VALUE).close();
            String name = URLEncoder.encode(String.valueOf(file.getFileName()), StandardCharsets.UTF_8);
            return api.post("/assets?name=" + name, "application/octet-stream", BodyPublishers.ofFile(file))
                    .path("id")
                    .asString();
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** Waits for the run to finish, and passes on the share that is done. */
    public void await(DoubleConsumer progress, Consumer<String> notesMeanwhile) throws InterruptedException {
        notes = notesMeanwhile;
        Thread cancelOnSignal = new Thread(this::cancel);
        Runtime.getRuntime().addShutdownHook(cancelOnSignal);
        try {
            while (!isFinished(patiently(() -> api.get(experiment, JsonNode.class)), progress)) {
                Thread.sleep(POLL_INTERVAL.toMillis());
            }
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(cancelOnSignal);
            } catch (IllegalStateException alreadyStopping) {
                cancelOnSignal.join();
            }
        }
    }

    private boolean isFinished(JsonNode state, DoubleConsumer progress) {
        progress.accept(state.path("progress").asDouble(0));
        String status = state.path("status").asString("");
        String waitingFor = state.path("waitingFor").asString("");
        switch (status) {
            case "failed" ->
                throw new ServerFailure("the run failed: " + state.path("error").asString(""), false);
            case "cancelled" -> throw new ServerFailure("the run was cancelled on the server", false);
            case "queued" -> note("Queued");
            default -> note(waitingFor.isEmpty() ? "" : "Waiting for " + waitingFor);
        }
        return status.equals("finished");
    }

    public Summary summary() throws InterruptedException {
        return patiently(() -> api.get(run + "/summary", Summary.class));
    }

    /** Copies one of a finished run's result files. */
    public void download(String name, Path target) throws InterruptedException {
        patiently(() -> {
            api.download(run + "/files/" + name, target);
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
