package io.roadcast.cli.remote;

import io.roadcast.cli.Progress;
import io.roadcast.core.BadInputException;
import java.io.PrintWriter;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Plays a trace into a live run, as if its vehicles were reporting now. */
@Command(name = "feed", description = "Play a GPS file into a live run, in real time.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class FeedCommand implements Callable<Integer> {

    private static final long BATCH_MS = 50;
    private static final int MAX_BATCH = 20_000;
    private static final long QUEUED_POLL_MS = 250;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "TRACE", description = "In any of the formats of a trace, in degrees or metres.")
    Path file;

    @Option(
            names = "--server",
            paramLabel = "URL",
            required = true,
            description = "With the token in ROADCAST_API_TOKEN if one is needed.")
    String server;

    @Option(
            names = "--run",
            paramLabel = "ID",
            description = "The id of a run, or of its experiment. Default: the only live run.")
    @Nullable
    String wanted;

    private final Map<String, Long> counts = new LinkedHashMap<>();

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        ApiClient api = new ApiClient(server, System.getenv("ROADCAST_API_TOKEN"));
        Playlist playlist = new Playlist(file, warning -> err.println("warning: " + warning));
        String route = "/runs/" + awaitRun(api) + "/positions";
        err.println("Playing into " + api.urlOf(route));
        try (Progress progress = new Progress("Playing", playlist.durationUs(), err)) {
            play(playlist, api, route, progress);
        }
        counts.forEach((fate, count) -> {
            if (count > 0 || fate.equals("accepted")) {
                spec.commandLine().getOut().printf(Locale.ROOT, "  %-11s %,d%n", fate, count);
            }
        });
        if (counts.getOrDefault("accepted", 0L) == 0) {
            throw new BadInputException(
                    file
                            + ": the run accepted none of its rows. Check that it is on the run's map, and that this machine's clock is right.");
        }
        return ExitCode.OK;
    }

    private void play(Playlist playlist, ApiClient api, String route, Progress progress) throws InterruptedException {
        JsonMapper json = new JsonMapper();
        // An empty list has the server load its map before the clock starts.
        api.post(route, "application/json", BodyPublishers.ofString("[]"));
        long startMs = System.currentTimeMillis();
        long startNs = System.nanoTime();
        while (!playlist.isOver()) {
            long playedUs = (System.nanoTime() - startNs) / 1000;
            List<Map<String, Object>> batch = playlist.take(playedUs, startMs, MAX_BATCH);
            try {
                if (!batch.isEmpty()) {
                    api.post(route, "application/json", BodyPublishers.ofByteArray(json.writeValueAsBytes(batch)))
                            .path("reports")
                            .forEachEntry((fate, count) -> counts.merge(fate, count.asLong(), Long::sum));
                }
            } catch (ServerFailure failure) {
                if (failure.isConflict()) {
                    progress.note("The run has ended before the file.");
                    return;
                }
                if (!failure.isPassing()) {
                    throw failure;
                }
                // By the time that the server is back, these would be late.
                if (counts.merge("undelivered", (long) batch.size(), Long::sum) == batch.size()) {
                    progress.note("Going on without some rows: " + failure.getMessage());
                }
            }
            progress.accept(Math.min(1, playedUs / (playlist.durationUs() + 1.0)));
            Thread.sleep(batch.size() == MAX_BATCH ? 0 : BATCH_MS);
        }
    }

    private String awaitRun(ApiClient api) throws InterruptedException {
        while (true) {
            List<JsonNode> runs = api.get("/experiments?size=1000", JsonNode.class)
                    .path("items")
                    .valueStream()
                    .flatMap(experiment ->
                            experiment.path("runs").valueStream().filter(run -> isWanted(experiment) || isWanted(run)))
                    .filter(run -> run.path("live").asBoolean(false)
                            && run.path("status").asString("").matches("queued|running"))
                    .toList();
            if (runs.size() != 1) {
                throw new BadInputException(
                        runs.isEmpty()
                                ? server + " has no live run under way"
                                        + (wanted == null ? "" : " with the id " + wanted)
                                        + ". Submit a scenario with \"live: true\"."
                                : server + " has " + runs.size() + " live runs. Choose one with --run: "
                                        + String.join(
                                                ", ",
                                                runs.stream()
                                                        .limit(10)
                                                        .map(run ->
                                                                run.path("id").asString())
                                                        .toList()));
            }
            if (runs.get(0).path("status").asString("").equals("running")) {
                return runs.get(0).path("id").asString();
            }
            Thread.sleep(QUEUED_POLL_MS);
        }
    }

    private boolean isWanted(JsonNode item) {
        return wanted == null || wanted.strip().equalsIgnoreCase(item.path("id").asString(""));
    }
}
