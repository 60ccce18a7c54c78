package io.roadcast.cli.sweep;

import io.roadcast.cli.Progress;
import io.roadcast.cli.ResultFolder;
import io.roadcast.cli.remote.ApiClient;
import io.roadcast.cli.remote.RemoteExperiment;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.metrics.sweep.Trial;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Has a server run a sweep, and fetches each run's results into the sweep's folder. */
final class ServerSweep {

    private final SweepFolder folder;
    private final ApiClient api;
    private final PrintWriter err;

    ServerSweep(SweepFolder folder, ApiClient api, PrintWriter err) {
        this.folder = folder;
        this.api = api;
        this.err = err;
    }

    /** Returns a trial for each point and seed. */
    List<Trial> run() throws IOException, InterruptedException {
        SweepFile sweep = folder.sweep();
        RemoteExperiment experiment = start(sweep);
        Map<List<Object>, RemoteExperiment.Ending> endings = new HashMap<>();
        try (Progress progress = Progress.ofRuns(sweep.design().runs(), err)) {
            experiment
                    .await(progress, progress::note)
                    .forEach(ending -> endings.put(List.of(ending.point(), ending.seed()), ending));
        }
        List<Trial> trials = new ArrayList<>();
        for (SweepFile.Run run : sweep.runs()) {
            RemoteExperiment.Ending ending = Objects.requireNonNull(
                    endings.get(List.of(
                            sweep.design().labelsByKeyAt(run.point()),
                            run.scenario().seed())),
                    "the server's sweep has other points than this one");
            trials.add(fetch(experiment, ending, run));
        }
        if (trials.stream().allMatch(trial -> trial.error().isEmpty())) {
            folder.forgetExperiment();
        }
        return trials;
    }

    private RemoteExperiment start(SweepFile sweep) throws IOException, InterruptedException {
        UnaryOperator<String> assetIds = RemoteExperiment.upload(api, sweep.files());
        Optional<String> earlier = folder.experiment();
        Optional<RemoteExperiment> resumed =
                earlier.isPresent() ? RemoteExperiment.resume(api, earlier.get(), err::println) : Optional.empty();
        if (resumed.isPresent()) {
            return resumed.get();
        }
        RemoteExperiment submitted = RemoteExperiment.submit(
                api, sweep.toYaml(assetIds), false, warning -> err.println("warning: " + warning), err::println);
        folder.rememberExperiment(submitted.id());
        return submitted;
    }

    private Trial fetch(RemoteExperiment experiment, RemoteExperiment.Ending ending, SweepFile.Run run)
            throws IOException, InterruptedException {
        if (ending.error().isPresent()) {
            return Trial.failed(run.point(), ending.seed(), "", ending.error().get());
        }
        String maker = "server run " + ending.run();
        if (!folder.runs().makerOf(run).equals(Optional.of(maker))) {
            folder.runs().add(run.scenario(), maker, draft -> {
                for (String name : ResultFolder.TABLES) {
                    experiment.download(ending.run(), name, draft.resolve(name));
                }
                experiment.download(ending.run(), ResultFolder.SUMMARY, draft.resolve(ResultFolder.SUMMARY));
            });
        }
        return folder.runs().finished(run);
    }
}
