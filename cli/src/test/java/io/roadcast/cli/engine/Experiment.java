package io.roadcast.cli.engine;

import io.roadcast.api.Protocol;
import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.message.PositionRow;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.model.RunResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A scenario and a protocol, ready to run in memory.
 *
 * @param trace the text of a CSV trace, or empty for free traffic
 */
record Experiment(Protocol protocol, String yaml, String trace, List<String> sets) {

    /** A finished run, with its recording in order of time. */
    record Recorded(RunPlan plan, RunResult result, List<PositionRow> rows) {}

    static Experiment of(Protocol protocol, String yaml) {
        return new Experiment(protocol, yaml, "", List.of());
    }

    Experiment withTrace(String csv) {
        return new Experiment(protocol, yaml, csv, sets);
    }

    Experiment with(String... more) {
        return new Experiment(
                protocol,
                yaml,
                trace,
                Stream.concat(sets.stream(), Stream.of(more)).toList());
    }

    RunPlan plan() {
        return plan(false);
    }

    Services services() {
        return new Services(plan(), protocol);
    }

    RunResult run() {
        return run(1);
    }

    RunResult run(int threads) {
        return run(plan(), threads, row -> {});
    }

    Recorded record() {
        RunPlan plan = plan(true);
        List<PositionRow> rows = new ArrayList<>();
        return new Recorded(plan, run(plan, 1, rows::add), rows);
    }

    private RunResult run(RunPlan plan, int threads, Consumer<PositionRow> rows) {
        try {
            return new LocalRunner(new Services(plan, protocol), rows, steps -> {}).run(threads);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private RunPlan plan(boolean records) {
        try {
            Path file = Files.writeString(Files.createTempFile("trace", ".csv"), trace);
            try {
                Experiment whole = trace.isEmpty() ? this : with("traffic.trace=" + file);
                Scenario scenario = new ScenarioReader(List.of(protocol))
                        .parse(
                                yaml + "\nprotocol: " + protocol.name(),
                                file.getParent(),
                                "test.yaml",
                                Overrides.of(whole.sets.toArray(String[]::new)),
                                warning -> {});
                return RunLoader.load(scenario, records, warning -> {});
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
