package io.roadcast.cli.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.api.HazardKind;
import io.roadcast.api.Protocol;
import io.roadcast.cli.Invocation;
import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.SweepReader;
import io.roadcast.protocol.runtime.Protocols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReproduceCommandTest {

    @TempDir
    Path out;

    @Test
    void aPaperIsRunDrawnAndJudged() throws IOException {
        Invocation run =
                Invocation.command("reproduce", "BiPP", out, "--quick", "--set=duration=32 s", "--set=sweep.seeds=1");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("holds  BiPP notifies the cars that continuous broadcast does");
        List<String> claims = Files.readAllLines(out.resolve("claims.csv"));
        assertThat(claims)
                .hasSize(1 + BippClaims.PAPER.claims().size())
                .startsWith("paper,claim,published,measured,holds");
        assertThat(claims.subList(1, claims.size()))
                .allMatch(row -> row.matches("bipp,.*,(true|false)") && !row.contains("not measured"));
        assertThat(out.resolve("bipp/range/sweep.csv")).content().contains("40 m,IVG,framesSent,");
    }

    @Test
    void aMisspeltPaperGetsTheNearestName() {
        Invocation run = Invocation.command("reproduce", "brodcast-chain", out);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean broadcast-chain?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"speeding", "accident", "regional"})
    void eachShippedComparisonHasEveryProtocolThatServesItsHazard(String kind) {
        Path file = Path.of(System.getProperty("roadcast.root"), "scenarios", "compare", kind + ".yaml");
        List<Protocol> all = Protocols.installed();

        assertThat(new SweepReader(all)
                        .read(file, Overrides.NONE, false, warning -> {}).runs().stream()
                                .map(run -> run.scenario().protocol().name())
                                .distinct())
                .containsExactlyInAnyOrderElementsOf(all.stream()
                        .filter(protocol ->
                                protocol.hazardKinds().contains(HazardKind.valueOf(kind.toUpperCase(Locale.ROOT))))
                        .map(Protocol::name)
                        .filter(name -> !List.of("none", "beacon").contains(name))
                        .toList());
    }

    @Test
    void itLooksForThePlugInsThatItIsGiven() {
        Invocation run = Invocation.command("reproduce", "wam", out, "--plugins=" + out.resolve("mine.jar"));

        assertThat(run.err()).contains("mine.jar: there is no such file");
    }
}
