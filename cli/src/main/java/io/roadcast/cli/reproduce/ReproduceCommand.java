package io.roadcast.cli.reproduce;

import io.roadcast.api.Protocol;
import io.roadcast.cli.Plugins;
import io.roadcast.cli.ReportFiles;
import io.roadcast.cli.ResultFolder;
import io.roadcast.cli.ScenarioOptions;
import io.roadcast.cli.ThreadsOption;
import io.roadcast.cli.sweep.LocalSweep;
import io.roadcast.cli.sweep.SweepCommand;
import io.roadcast.cli.sweep.SweepFolder;
import io.roadcast.cli.sweep.SweepOptions;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.scenario.Names;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.core.input.scenario.SweepReader;
import io.roadcast.metrics.sweep.ReproductionReport;
import io.roadcast.metrics.sweep.SweepResult;
import io.roadcast.metrics.sweep.SweepTables;
import io.roadcast.metrics.sweep.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the papers' sweeps, and judges their claims. A claim that does not hold is a result, and no failure. */
@Command(
        name = "reproduce",
        description = "Run the papers' experiments, draw their figures and judge their claims.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReproduceCommand implements Callable<Integer> {

    private record Planned(Paper paper, String name, SweepFile sweep) {
        String folder() {
            return paper.name() + "/" + name;
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "PAPER",
            arity = "0..*",
            description = "broadcast-chain, bipp, wam or farthest-spanning-relay. Default: all.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go. The same command resumes there. Default: a folder in results/.")
    @Nullable
    Path out;

    @Mixin
    SweepOptions options;

    @Mixin
    ScenarioOptions changes;

    @Mixin
    ThreadsOption threads;

    @Mixin
    Plugins plugins;

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        List<Paper> papers = chosenPapers();
        List<Protocol> protocols = plugins.protocols();
        List<Planned> plan = plan(papers, protocols, err);
        Path folder = out == null ? defaultFolder(papers) : out;
        if (Files.exists(folder.resolve(ResultFolder.SCENARIO))) {
            throw new BadInputException(folder + " holds other results, or a scenario. Choose another --out.");
        }
        try {
            List<ReproductionReport.Part> parts = new ArrayList<>();
            for (Planned next : plan) {
                err.println(next.folder() + ", " + (parts.size() + 1) + " of " + plan.size());
                try (SweepFolder own = SweepFolder.open(folder.resolve(next.folder()), next.sweep(), protocols)) {
                    SweepResult result = own.publish(
                            new LocalSweep(own, protocols, err).run(threads.count(), options.reuse()), this::warn);
                    parts.add(new ReproductionReport.Part(next.paper().name(), next.folder(), result));
                }
            }
            List<Verdict> verdicts = judge(papers, parts);
            publish(folder, parts, verdicts);
            print(verdicts, folder);
            long incomplete = parts.stream()
                    .filter(part -> SweepCommand.reportFailures(part.result(), err))
                    .count();
            return incomplete == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the results: " + e.getMessage(), e);
        }
    }

    private List<Paper> chosenPapers() {
        List<String> known = Paper.all().stream().map(Paper::name).toList();
        for (String name : names) {
            if (known.stream().noneMatch(paper -> Names.same(paper, name))) {
                throw new BadInputException("unknown paper \"" + name + "\", expected one of "
                        + String.join(", ", known) + Names.suggestion(name, known));
            }
        }
        return Paper.all().stream()
                .filter(paper -> names.isEmpty() || names.stream().anyMatch(name -> Names.same(paper.name(), name)))
                .toList();
    }

    /** All files are read first, so that a mistake in the last does not wait for the others to run. */
    private List<Planned> plan(List<Paper> papers, List<Protocol> protocols, PrintWriter err) {
        Path shipped = Path.of(System.getProperty("roadcast.root", ""), "scenarios", "papers");
        List<Planned> plan = new ArrayList<>();
        for (Paper paper : papers) {
            for (String name : paper.sweeps()) {
                Path file = shipped.resolve(paper.name()).resolve(name + ".yaml");
                SweepFile sweep = new SweepReader(protocols)
                        .read(
                                file,
                                changes.overrides(),
                                options.quick(),
                                warning -> err.println("warning: " + warning));
                plan.add(new Planned(paper, name, sweep));
            }
        }
        return plan;
    }

    /** Each choice of papers, size and changes has a folder of its own, so none replaces another's results. */
    private Path defaultFolder(List<Paper> papers) {
        StringBuilder name = new StringBuilder("reproduction");
        if (!names.isEmpty()) {
            papers.forEach(paper -> name.append('-').append(paper.name()));
        }
        name.append(options.quick() ? "-quick" : "");
        if (!changes.overrides().equals(Overrides.NONE)) {
            name.append('-')
                    .append(Integer.toHexString(changes.overrides().toString().hashCode()));
        }
        return Path.of("results", name.toString());
    }

    private static List<Verdict> judge(List<Paper> papers, List<ReproductionReport.Part> parts) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Paper paper : papers) {
            Map<String, SweepResult> sweeps = new HashMap<>();
            parts.stream()
                    .filter(part -> part.paper().equals(paper.name()))
                    .forEach(part ->
                            sweeps.put(part.folder().substring(paper.name().length() + 1), part.result()));
            paper.claims().forEach(claim -> verdicts.add(claim.verdict(paper.name(), new Experiments(sweeps))));
        }
        return verdicts;
    }

    private void publish(Path path, List<ReproductionReport.Part> parts, List<Verdict> verdicts)
            throws IOException, InterruptedException {
        try (ResultFolder folder = ResultFolder.at(path)) {
            try (Writer claims = folder.draft("claims.csv")) {
                SweepTables.writeClaims(verdicts, claims);
            }
            folder.publish();
        }
        ReportFiles.replace(path, () -> ReproductionReport.files(parts, verdicts, options.quick()), this::warn);
    }

    private void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }

    private void print(List<Verdict> verdicts, Path folder) {
        PrintWriter text = spec.commandLine().getOut();
        String paper = "";
        for (Verdict verdict : verdicts) {
            if (!verdict.paper().equals(paper)) {
                text.println((paper.isEmpty() ? "" : "\n") + verdict.paper());
                paper = verdict.paper();
            }
            text.println((verdict.holds() ? "  holds  " : "  FAILS  ") + verdict.claim());
            text.println("         published: " + verdict.published() + ". Measured: " + verdict.measured());
        }
        text.println("\n" + verdicts.stream().filter(Verdict::holds).count() + " of " + verdicts.size() + " claims hold"
                + (options.quick() ? ", at a first look with fewer and shorter runs." : "."));
        text.println("Results  " + folder);
    }
}
