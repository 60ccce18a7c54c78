package io.roadcast.protocol.bipp;

import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.message.Outcome;
import io.roadcast.core.plan.RunPlan;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs on the real engine, and who came off how. */
final class Runs {

    private Runs() {}

    static RunResult of(RunPlan plan) {
        String protocol = plan.scenario().protocol().name();
        Services services = new Services(plan, Protocols.named(Protocols.installed(), protocol));
        try {
            return new LocalRunner(services, row -> {}, steps -> {}).run(1);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Runs a scenario of the repository, changed as {@code --set} does. */
    static RunResult ofFile(String path, String... sets) {
        Path file = Path.of(System.getProperty("roadcast.root"), path);
        try {
            Scenario scenario = new ScenarioReader(Protocols.installed())
                    .parse(Files.readString(file), file.getParent(), path, Overrides.of(sets), warning -> {});
            return of(RunLoader.load(scenario, false, warning -> {}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Set<Long> notified(RunResult result) {
        return vehicles(result, Outcome::notified);
    }

    /** By the engine's own reachability graph. */
    static Set<Long> reachable(RunResult result) {
        return vehicles(result, outcome -> outcome.preventable().orElseThrow());
    }

    static Set<Long> vehicles(RunResult result, Predicate<Outcome> which) {
        return result.outcomes().stream()
                .filter(which)
                .map(outcome -> outcome.due().vehicle())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
