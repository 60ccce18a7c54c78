package io.roadcast.cli.sweep;

import io.roadcast.api.Protocol;
import io.roadcast.cli.Plugins;
import io.roadcast.cli.ScenarioOptions;
import io.roadcast.cli.ThreadsOption;
import io.roadcast.cli.remote.ApiClient;
import io.roadcast.core.input.scenario.Names;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.core.input.scenario.SweepReader;
import io.roadcast.core.sweep.Bins;
import io.roadcast.core.sweep.ChartSpec;
import io.roadcast.metrics.sweep.SweepResult;
import io.roadcast.metrics.sweep.Trial;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a scenario's sweep and writes its results. */
@Command(
        name = "sweep",
        description = "Run a scenario over its sweep's values and seeds, and compare. The same command resumes it.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class SweepCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file with a sweep section.")
    Path scenarioFile;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go. Default: a folder in results/.")
    @Nullable
    Path out;

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Run it there, with the token in ROADCAST_API_TOKEN if one is needed.")
    @Nullable
    String server;

    @Mixin
    ScenarioOptions changes;

    @Mixin
    SweepOptions options;

    @Mixin
    ThreadsOption threads;

    @Mixin
    Plugins plugins;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        int threadCount = threads.count();
        ApiClient api = server == null ? null : new ApiClient(server, System.getenv("ROADCAST_API_TOKEN"));
        if (api != null) {
            threads.warnIfGivenForServer(this::warn);
        }
        List<Protocol> protocols = api == null ? plugins.protocols() : api.protocols(plugins.protocols());
        SweepFile sweep =
                new SweepReader(protocols).read(scenarioFile, changes.overrides(), options.quick(), this::warn);
        if (sweep.design().seeds().size() == 1) {
            warn("one seed gives no confidence intervals. Ask for more with sweep.seeds");
        }
        try (SweepFolder folder =
                SweepFolder.open(out == null ? SweepFolder.defaultFor(sweep) : out, sweep, protocols)) {
            List<Trial> trials = api == null
                    ? new LocalSweep(folder, protocols, err).run(threadCount, options.reuse())
                    : new ServerSweep(folder, api, err).run();
            SweepResult result = folder.publish(trials, warning -> err.println("warning: " + warning));
            warnOfEmptyCharts(result);
            warnOfEmptyBins(result);
            spec.commandLine().getOut().println(SweepText.of(result, folder.path()));
            return reportFailures(result, err) ? ExitCode.SOFTWARE : ExitCode.OK;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the results: " + e.getMessage(), e);
        }
    }

    /** Says whether any run failed. */
    public static boolean reportFailures(SweepResult result, PrintWriter err) {
        List<Trial> failures = result.failures();
        if (!failures.isEmpty()) {
            Trial first = failures.get(0);
            err.println(
                    "roadcast: " + failures.size() + " of " + result.design().runs()
                            + " runs failed, and the means leave them out. The same command tries them again, and runs.csv has"
                            + " each cause. The first, at " + result.design().describe(first.point()) + " with seed "
                            + first.seed() + ": " + first.error().orElseThrow());
        }
        return !failures.isEmpty();
    }

    private void warnOfEmptyCharts(SweepResult result) {
        List<String> metrics = result.metrics();
        result.design().charts().stream()
                .map(ChartSpec::metric)
                .distinct()
                .filter(metric ->
                        !metrics.contains(metric) && result.byBin(metric).isEmpty())
                .forEach(metric -> warn("sweep.charts: no run has the metric " + metric + ". sweep.csv lists them"));
    }

    private void warnOfEmptyBins(SweepResult result) {
        List<String> known = result.metrics().stream()
                .filter(metric -> metric.matches("distributions\\..+\\.count"))
                .map(metric -> metric.substring(metric.indexOf('.') + 1, metric.lastIndexOf('.')))
                .toList();
        result.design().bins().stream()
                .map(Bins::distribution)
                .filter(name -> !known.contains(name))
                .forEach(name ->
                        warn("sweep.bins: no run has the distribution " + name + Names.suggestion(name, known)));
    }

    private void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }
}
