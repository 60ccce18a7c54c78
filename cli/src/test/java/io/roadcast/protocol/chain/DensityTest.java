package io.roadcast.protocol.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.roadcast.cli.local.LocalRunner;
import io.roadcast.cli.local.Services;
import io.roadcast.core.input.RunLoader;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.ScenarioReader;
import io.roadcast.core.scenario.Scenario;
import io.roadcast.metrics.model.RunResult;
import io.roadcast.protocol.runtime.Protocols;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims of Figures 8 and 9, on a strip of the shipped Manhattan scenario. */
class DensityTest {

    private static final Path MANHATTAN = Path.of(System.getProperty("roadcast.root"), "scenarios", "manhattan.yaml");

    @ParameterizedTest(name = "detected by {0}")
    @ValueSource(strings = {"self", "others"})
    void theChainWarnsNearlyAsWellAsNoAckAtACostThatHardlyGrowsWithDensity(String detectedBy)
            throws InterruptedException {
        RunResult sparseChain = run("broadcast-chain", 20, detectedBy);
        RunResult denseChain = run("broadcast-chain", 120, detectedBy);
        RunResult sparseNoAck = run("no-ack", 20, detectedBy);
        RunResult denseNoAck = run("no-ack", 120, detectedBy);

        assertThat(warnings(denseChain) / warnings(sparseChain)).isStrictlyBetween(1 / 1.5, 1.5);
        assertThat(warnings(denseNoAck) / warnings(sparseNoAck)).isGreaterThanOrEqualTo(4);
        assertThat(incidents(sparseChain)).isCloseTo(incidents(sparseNoAck), within(0.05));
        assertThat(incidents(denseChain)).isCloseTo(incidents(denseNoAck), within(0.05));
    }

    private static RunResult run(String protocol, int density, String detectedBy) throws InterruptedException {
        Overrides overrides = Overrides.of(
                "map.grid.columns=3",
                "duration=80s",
                "traffic.density=" + density,
                "hazards.0.detectedBy=" + detectedBy,
                "protocol=" + protocol);
        Scenario scenario = new ScenarioReader(Protocols.installed()).read(MANHATTAN, overrides, warning -> {});
        Services services = new Services(
                RunLoader.load(scenario, false, warning -> {}), Protocols.named(Protocols.installed(), protocol));
        return new LocalRunner(services, row -> {}, steps -> {}).run(2);
    }

    private static double warnings(RunResult result) {
        return result.warningsPerHazard().orElseThrow();
    }

    private static double incidents(RunResult result) {
        return result.incidentProbability().orElseThrow();
    }
}
