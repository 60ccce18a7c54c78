package io.roadcast.cli;

import io.roadcast.api.Protocol;
import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.cli.remote.ApiClient;
import io.roadcast.cli.remote.RemoteExperiment;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.input.scenario.ScenarioWriter;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.chart.RoadSketch;
import io.roadcast.metrics.film.Reel;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.page.Page;
import io.roadcast.metrics.page.RunReport;
import io.roadcast.metrics.report.PositionsCsv;
import io.roadcast.metrics.report.Summary;
import io.roadcast.metrics.store.InputLog;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs one scenario and writes its results. */
@Command(name = "run", description = "Run a scenario and write its results.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand implements Callable<Integer> {

    enum Recording {
        POSITIONS
    }

    /** A run, wherever it takes place. */
    private interface Work {
        Done draftTablesIn(ResultFolder folder) throws IOException, InterruptedException;
    }

    /** @param scenario with any input that the run was given */
    private record Done(Scenario scenario, Summary summary, ReportFiles.Source report) {}

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file, in YAML or JSON.")
    Path scenarioFile;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go. Default: a new folder in results/.")
    @Nullable
    Path out;

    @Mixin
    ScenarioOptions changes;

    @Mixin
    ThreadsOption threads;

    @Option(
            names = "--record",
            paramLabel = "positions",
            description = "Also write positions.csv, a trace that replays, and put a player in the report.")
    @Nullable
    Recording recording;

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Run it there, with the token in ROADCAST_API_TOKEN if one is needed.")
    @Nullable
    String server;

    @Mixin
    Plugins plugins;

    @Override
    public Integer call() throws InterruptedException {
        int threadCount = threads.count();
        Overrides overrides = changes.overrides();
        if (server == null) {
            runHere(overrides, threadCount);
        } else {
            runOn(new ApiClient(server, System.getenv("ROADCAST_API_TOKEN")), overrides);
        }
        return ExitCode.OK;
    }

    private void runHere(Overrides overrides, int threadCount) throws InterruptedException {
        long startedNs = System.nanoTime();
        List<Protocol> protocols = plugins.protocols();
        Scenario scenario = new ScenarioReader(protocols).read(scenarioFile, overrides, this::warn);
        if (scenario.isPaced()) {
            warn("live: only a server paces a run and takes positions. Use --server for that");
        }
        Services services =
                prepare(scenario, Protocols.named(protocols, scenario.protocol().name()));
        deliver(scenario, folder -> {
            Reel reel = new Reel();
            RunResult result = simulate(services, threadCount, folder, reel);
            ResultFolder.writeTables(result, folder::draft);
            Summary summary =
                    Summary.of(result, services.plan().zoning().count(), (System.nanoTime() - startedNs) / 1e9);
            return new Done(scenario, summary, () -> {
                String yaml = ScenarioWriter.toYaml(scenario, folder.path());
                return Page.filesOf(new RunReport(
                                yaml,
                                summary,
                                result,
                                RoadSketch.of(services.plan().network()),
                                Optional.of(reel).filter(film -> recording != null))
                        .toHtml());
            });
        });
    }

    private void runOn(ApiClient api, Overrides overrides) throws InterruptedException {
        threads.warnIfGivenForServer(this::warn);
        List<Protocol> protocols = api.protocols(plugins.protocols());
        Scenario scenario = new ScenarioReader(protocols).read(scenarioFile, overrides, this::warn);
        deliver(scenario, folder -> {
            RemoteExperiment experiment = RemoteExperiment.submit(
                    api,
                    ScenarioWriter.toYaml(scenario, RemoteExperiment.upload(api, scenario.files())),
                    recording != null,
                    this::warn,
                    spec.commandLine().getErr()::println);
            String run;
            try (Progress progress =
                    new Progress(scenario.durationUs(), spec.commandLine().getErr())) {
                run = experiment.awaitRun(progress, progress::note);
            }
            for (String table : ResultFolder.TABLES) {
                experiment.download(run, table, folder.draftFile(table));
            }
            if (recording != null) {
                experiment.download(run, ResultFolder.POSITIONS, folder.draftFile(ResultFolder.POSITIONS));
            }
            return new Done(withInput(scenario, experiment, run, folder), experiment.summary(run), () -> {
                Path page = folder.scratchFile(Page.FILE);
                experiment.download(run, Page.FILE, page);
                return Page.filesOf(Files.readString(page));
            });
        });
    }

    /** Others may have fed the run, or injected hazards. */
    private static Scenario withInput(Scenario scenario, RemoteExperiment experiment, String run, ResultFolder folder)
            throws IOException, InterruptedException {
        Path file = folder.scratchFile("as-run.yaml");
        experiment.download(run, ResultFolder.SCENARIO, file);
        Scenario asRun = ScenarioReader.parseWithoutProtocol(Files.readString(file), folder.path());
        if (scenario.isPaced() && !asRun.isPaced()) {
            experiment.download(run, InputLog.FED, folder.draftFile(InputLog.FED));
        }
        return scenario.withInputOf(asRun);
    }

    /** The summary comes last, so a folder that has one has the other results. The report follows them. */
    private void deliver(Scenario scenario, Work work) throws InterruptedException {
        try (ResultFolder folder = out == null ? ResultFolder.fresh(scenario.name()) : ResultFolder.at(out)) {
            protectInputs(scenario, folder);
            Done done = work.draftTablesIn(folder);
            Summary summary = done.summary();
            folder.draft(ResultFolder.SCENARIO, ScenarioWriter.toYaml(done.scenario(), folder.path()));
            folder.draft(ResultFolder.SUMMARY, summary.toJson());
            folder.publish();
            ReportFiles.replace(folder.path(), done.report(), this::warn);
            spec.commandLine().getOut().println(SummaryText.of(scenario, summary, folder.path()));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the results: " + e.getMessage(), e);
        }
    }

    /** What is found only with the map and trace at hand does not know which scenario asked for them. */
    private Services prepare(Scenario scenario, Protocol protocol) {
        try {
            return new Services(RunLoader.load(scenario, recording != null, this::warn), protocol);
        } catch (BadInputException e) {
            throw new BadInputException(scenarioFile + ": " + e.getMessage(), e);
        }
    }

    private void protectInputs(Scenario scenario, ResultFolder folder) throws IOException {
        Path written = folder.path().resolve(ResultFolder.SCENARIO);
        if (Files.exists(written) && !Files.exists(folder.path().resolve(ResultFolder.SUMMARY))) {
            throw new BadInputException(
                    written + " is not from an earlier run, and the results would replace it. Choose another --out.");
        }
        Optional<String> trace = scenario.traffic().trace();
        if (recording != null
                && trace.isPresent()
                && folder.wouldReplace(ResultFolder.POSITIONS, Path.of(trace.get()))) {
            throw new BadInputException(trace.get() + " is this run's trace, and the recording would replace it."
                    + " Choose another --out.");
        }
        if (recording == null && Files.exists(folder.path().resolve(ResultFolder.POSITIONS))) {
            warn(folder.path().resolve(ResultFolder.POSITIONS) + " is from an earlier run, and is left as it is");
        }
    }

    private RunResult simulate(Services services, int threadCount, ResultFolder folder, Reel reel)
            throws IOException, InterruptedException {
        RunPlan plan = services.plan();
        double steps = (double) plan.timeline().steps();
        try (Progress progress = new Progress(
                        plan.scenario().durationUs(), spec.commandLine().getErr());
                PositionsCsv positions = new PositionsCsv(
                        plan, plan.recordsPositions() ? folder.draft(ResultFolder.POSITIONS) : Writer.nullWriter())) {
            return new LocalRunner(services, positions, reel, done -> progress.accept(done / steps)).run(threadCount);
        }
    }

    private void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }
}
