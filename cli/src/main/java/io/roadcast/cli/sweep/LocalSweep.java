package io.roadcast.cli.sweep;

import io.roadcast.api.Protocol;
import io.roadcast.cli.Progress;
import io.roadcast.cli.ResultFolder;
import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.core.BadInputException;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.SweepFile;
import io.roadcast.core.plan.Recording;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.metrics.report.Summary;
import io.roadcast.metrics.sweep.Trial;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs what a sweep's folder still lacks, side by side: separate runs share nothing, so they use cores best. */
public final class LocalSweep {

    private final SweepFile sweep;
    private final RunStore store;
    private final List<Protocol> protocols;
    private final PrintWriter err;
    private final String program;
    private final RunLoader loader = new RunLoader();
    private final Set<String> said = ConcurrentHashMap.newKeySet();
    private final Map<String, String> errorsByRun = new ConcurrentHashMap<>();
    private final Queue<SweepFile.Run> shortOfMemory = new ConcurrentLinkedQueue<>();
    private final AtomicInteger ended = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();

    public LocalSweep(SweepFolder folder, List<Protocol> protocols, PrintWriter err) throws IOException {
        sweep = folder.sweep();
        store = folder.runs();
        this.protocols = protocols;
        this.err = err;
        program = Fingerprints.ofProgram();
    }

    /**
     * Returns a trial for each point and seed.
     *
     * @param reuse whether runs that another build made count as finished
     * @throws BadInputException if no run fits its map or trace
     */
    public List<Trial> run(int threads, boolean reuse) throws IOException, InterruptedException {
        Map<String, SweepFile.Run> distinct = new LinkedHashMap<>();
        sweep.runs().forEach(run -> distinct.putIfAbsent(store.nameOf(run.scenario()), run));
        List<SweepFile.Run> lacking = lacking(List.copyOf(distinct.values()), reuse);
        if (!lacking.isEmpty()) {
            try (Progress progress = Progress.ofRuns(lacking.size(), err)) {
                int abreast = Math.min(threads, lacking.size());
                runAll(lacking, abreast, threads / abreast, progress, lacking.size());
                runAll(List.copyOf(shortOfMemory), 1, threads, progress, lacking.size());
            }
        }
        List<Trial> trials = new ArrayList<>();
        for (SweepFile.Run run : sweep.runs()) {
            String error = errorsByRun.get(store.nameOf(run.scenario()));
            trials.add(
                    error == null
                            ? store.finished(run)
                            : Trial.failed(run.point(), run.scenario().seed(), "", error));
        }
        if (refused.get() == distinct.size()) {
            throw new BadInputException(
                    sweep.design().name() + ": " + trials.get(0).error().orElseThrow());
        }
        return trials;
    }

    private List<SweepFile.Run> lacking(List<SweepFile.Run> runs, boolean reuse) {
        List<SweepFile.Run> lacking = new ArrayList<>();
        int foreign = 0;
        for (SweepFile.Run run : runs) {
            Optional<String> maker = store.makerOf(run);
            if (maker.filter(made -> reuse || made.equals(program)).isEmpty()) {
                lacking.add(run);
                foreign += maker.isPresent() ? 1 : 0;
            }
        }
        if (foreign > 0) {
            err.println("Repeating " + foreign + " runs that another build of Roadcast made. --reuse would keep them.");
        }
        if (lacking.size() < runs.size()) {
            err.println("Resuming: " + (runs.size() - lacking.size()) + " of " + runs.size() + " runs are finished.");
        }
        return lacking;
    }

    private void runAll(List<SweepFile.Run> runs, int abreast, int threadsEach, Progress progress, int total)
            throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(abreast);
        try {
            ExecutorCompletionService<Boolean> done = new ExecutorCompletionService<>(pool);
            runs.forEach(run -> done.submit(() -> attempt(run, abreast == 1, threadsEach, progress)));
            for (int i = 0; i < runs.size(); i++) {
                if (done.take().get()) {
                    progress.accept((double) ended.incrementAndGet() / total);
                }
            }
        } catch (ExecutionException e) {
            // A full disk would fail every run after it too.
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** False if it is put off until it can have all the memory. */
    private boolean attempt(SweepFile.Run run, boolean alone, int threads, Progress progress)
            throws IOException, InterruptedException {
        String error;
        try {
            store.add(run.scenario(), program, folder -> simulate(run.scenario(), threads, folder, progress));
            return true;
        } catch (OutOfMemoryError e) {
            if (!alone) {
                shortOfMemory.add(run);
                return false;
            }
            error = "out of memory. Give Java more, for example with ROADCAST_JAVA_OPTS=-Xmx8g";
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            refused.addAndGet(e instanceof BadInputException ? 1 : 0);
            error = Objects.requireNonNullElse(e.getMessage(), e.toString());
        }
        errorsByRun.put(store.nameOf(run.scenario()), error);
        String point = sweep.design().describe(run.point());
        if (said.add(point + error)) {
            progress.note("failed: " + (point.isEmpty() ? "" : point + ", ") + "seed "
                    + run.scenario().seed() + ": " + error);
        }
        return true;
    }

    private void simulate(Scenario scenario, int threads, Path folder, Progress progress)
            throws IOException, InterruptedException {
        long startedNs = System.nanoTime();
        RunPlan plan = loader.plan(scenario, Recording.NOTHING, warning -> {
            if (said.add(warning)) {
                progress.note("warning: " + warning);
            }
        });
        store.requireUnchangedFiles(scenario);
        Services services = new Services(
                plan, Protocols.named(protocols, scenario.protocol().name()));
        RunResult result = new LocalRunner(services, row -> {}, steps -> {}).run(threads);
        ResultFolder.writeTables(result, name -> Files.newBufferedWriter(folder.resolve(name)));
        Summary summary = Summary.of(result, plan.zoning().count(), (System.nanoTime() - startedNs) / 1e9);
        Files.writeString(folder.resolve(ResultFolder.SUMMARY), summary.toJson());
    }
}
