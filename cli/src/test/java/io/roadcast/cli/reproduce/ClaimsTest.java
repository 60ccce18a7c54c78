package io.roadcast.cli.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import io.roadcast.core.input.scenario.Overrides;
import io.roadcast.core.input.scenario.SweepReader;
import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.sweep.SweepResult;
import io.roadcast.metrics.sweep.Trial;
import io.roadcast.metrics.sweep.Verdict;
import io.roadcast.protocol.runtime.Protocols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules, on the shipped sweeps' designs and made-up figures. */
class ClaimsTest {

    private static final Path PAPERS = Path.of(System.getProperty("roadcast.root"), "scenarios", "papers");
    private static final String DELAY = "distributions.protocol.acceptedDelayUs.";

    private static final Map<List<Object>, Sweep> DESIGNS = new HashMap<>();

    private interface Figures {
        Map<String, Double> at(Map<String, String> labels);
    }

    static List<Paper> papers() {
        return Paper.all();
    }

    private static Experiments experiments(Paper paper, boolean quick, Figures figures) {
        Map<String, SweepResult> sweeps = new HashMap<>();
        for (String name : paper.sweeps()) {
            Sweep design = DESIGNS.computeIfAbsent(
                    List.of(paper.name(), name, quick),
                    key -> new SweepReader(Protocols.installed())
                            .read(
                                    PAPERS.resolve(paper.name() + "/" + name + ".yaml"),
                                    Overrides.NONE,
                                    quick,
                                    warning -> {
                                        throw new AssertionError(warning);
                                    })
                            .design());
            List<Trial> trials = new ArrayList<>();
            for (int point = 0; point < design.points(); point++) {
                Map<String, Double> metrics = figures.at(design.labelsByKeyAt(point));
                for (long seed : design.seeds()) {
                    trials.add(new Trial(point, seed, "", "", metrics, Optional.empty()));
                }
            }
            sweeps.put(name, SweepResult.of(design, "", "", trials));
        }
        return new Experiments(sweeps);
    }

    private static List<Verdict> verdicts(Paper paper, boolean quick, Figures figures) {
        Experiments experiments = experiments(paper, quick, figures);
        return paper.claims().stream()
                .map(claim -> claim.verdict(paper.name(), experiments))
                .toList();
    }

    private static double number(Map<String, String> labels, String key, double otherwise) {
        return labels.containsKey(key) ? Double.parseDouble(labels.get(key).split(" ")[0]) : otherwise;
    }

    /** Figures of the shape that each paper describes. */
    private static Figures asPublished(Paper paper) {
        return switch (paper.name()) {
            case "broadcast-chain" -> ClaimsTest::chain;
            case "bipp" -> ClaimsTest::bipp;
            case "wam" -> ClaimsTest::wam;
            default -> ClaimsTest::relay;
        };
    }

    private static Map<String, Double> chain(Map<String, String> at) {
        double period = number(at, "period", 2.52) / 2.52;
        double range = number(at, "radio.range", 70) / 70;
        double density = number(at, "traffic.density", 60);
        double[] figures = switch (at.get("protocol")) {
            case "BroadcastChain" -> new double[] {0.02 * period, 2.5 / period};
            case "NoACK1" -> new double[] {0.01, 0.8 + 0.46 * density};
            case "ImpACK1" -> new double[] {0.08, 6};
            case "ImpACK" -> new double[] {0.06 * period / range, 12 * range / period};
            default -> new double[] {0.2, 5};
        };
        return Map.of("incidentProbability", figures[0], "warningsPerHazard", figures[1]);
    }

    private static Map<String, Double> bipp(Map<String, String> at) {
        double cars = number(at, "traffic.vehicles", 500);
        double radius = number(at, "hazards.0.safetyRadius", 200);
        double range = number(at, "radio.range", 100);
        String protocol = at.getOrDefault("protocol", "BiPP");
        double share = protocol.equals("IVG") ? Math.min(radius > 100 ? 0.8 : 0.9, cars * range / 55_000) : 0.9;
        double frames =
                protocol.equals("Continuous") ? 84 * cars : protocol.equals("IVG") ? 500 : 50_000 / range + radius;
        return Map.of("notifiedShare", share, "notified", share * cars, "framesSent", frames);
    }

    private static Map<String, Double> wam(Map<String, String> at) {
        String protocol = at.getOrDefault("protocol", "");
        double scale = protocol.startsWith("Distance") ? 2 : protocol.startsWith("Local") ? 0.25 : 1;
        double delayUs = scale * (1e5 + 1e4 * Math.abs(number(at, "traffic.density", 6) - 13));
        return Map.of(
                "notifiedShare",
                scale > 1 ? 0.86 : 1,
                DELAY + "mean",
                delayUs,
                DELAY + "max",
                4 * delayUs,
                "accidents.accident.lastWarningMaxUs",
                8e5,
                "distributions.firstWarningDelayUs.p50",
                640.0);
    }

    private static Map<String, Double> relay(Map<String, String> at) {
        return Map.of(
                "accidents.head.completeMeanUs",
                1.4e5,
                "alarmsMissedShare",
                2e-4 * number(at, "sources", 1),
                "shares.protocol.forwarderRank.0",
                0.1,
                "shares.protocol.forwarderRank.1",
                0.52,
                "shares.positionErrorM.0 to 1",
                0.92,
                "shares.rangeErrorM.0 to 25",
                0.72,
                "distributions.firstWarningHops.mean",
                9.0,
                "warnedPairs",
                400.0);
    }

    @ParameterizedTest
    @MethodSource("papers")
    void everyClaimHoldsForThePapersOwnFiguresAtFullSizeAndQuick(Paper paper) {
        assertThat(verdicts(paper, false, asPublished(paper))).allMatch(Verdict::holds);
        assertThat(verdicts(paper, true, asPublished(paper))).allMatch(Verdict::holds);
    }

    @ParameterizedTest
    @MethodSource("papers")
    void everyClaimFailsForSomeFiguresThatAreScrambled(Paper paper) {
        Random random = new Random(1);
        List<Verdict> failed = IntStream.range(0, 40)
                .mapToObj(trial -> verdicts(paper, true, labels -> {
                    Map<String, Double> figures =
                            new TreeMap<>(asPublished(paper).at(labels));
                    figures.replaceAll(
                            (metric, value) -> value * Math.exp(3 * random.nextGaussian() - 3 * (trial % 2)));
                    return figures;
                }))
                .flatMap(List::stream)
                .filter(verdict -> !verdict.holds())
                .toList();

        assertThat(failed).noneMatch(verdict -> verdict.measured().contains("not measured"));
        assertThat(failed)
                .extracting(Verdict::claim)
                .containsAll(paper.claims().stream().map(Claim::text).toList());
    }

    @Test
    void aClaimThatWasNotMeasuredDoesNotHold() {
        for (Paper paper : papers()) {
            assertThat(verdicts(paper, true, labels -> Map.of()))
                    .allMatch(verdict -> !verdict.holds() && verdict.measured().startsWith("not measured"));
        }
    }
}
