package io.roadcast.cli.reproduce;

import io.roadcast.cli.reproduce.Claim.Finding;
import io.roadcast.metrics.sweep.Mean;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sections V and VI of Roccetti, Marfia and Amoroso. */
final class RelayClaims {

    private static final String SOURCES = "sources";
    private static final String HOPS = "fewest-hops";
    private static final Measure END_TO_END = Measure.time("accidents.head.completeMeanUs");
    private static final Measure LOST = Measure.share("alarmsMissedShare");

    static final Paper PAPER = new Paper(
            "farthest-spanning-relay",
            List.of(SOURCES, HOPS),
            List.of(
                    new Claim(
                            "An alarm crosses the 8 km quickly",
                            "at most 150 ms",
                            "At most 150 ms, over the alarms that arrive, for each load and number of sources.",
                            RelayClaims::crossesQuickly),
                    new Claim(
                            "Few alarms miss a vehicle",
                            "at most 3%",
                            "At most 3% for each load and number of sources.",
                            runs -> all(runs, LOST).always(share -> share <= 0.03)),
                    new Claim(
                            "More sources lose more alarms",
                            "rises",
                            "For each load, higher with the most sources than with one, with no significant step down.",
                            runs -> Stream.of("Lazy-Slim", "Lazy-Fat", "Intensive-Slim", "Intensive-Fat")
                                    .map(load -> runs.curve(SOURCES, LOST, Map.of("load", load))
                                            .rises()
                                            .of(load))
                                    .reduce(Finding::and)
                                    .orElseThrow()),
                    new Claim(
                            "The first-ranked relay forwards most alarms",
                            "almost 60%",
                            "Of the copies sent by listed relays, its mean share over all points is within 25% of 60%.",
                            RelayClaims::firstRankLeads),
                    new Claim(
                            "The Oracle has positions right",
                            "over 90%",
                            "Over all points, more than 90% are within 1 m, to the nearest metre. The paper gives no tolerance.",
                            runs -> overall(runs, "shares.positionErrorM.0 to 1", share -> share > 0.9)),
                    new Claim(
                            "The Oracle has ranges right",
                            "over 70%",
                            "Over all points, more than 70% are within 25 m, to the nearest metre. The paper gives no tolerance.",
                            runs -> overall(runs, "shares.rangeErrorM.0 to 25", share -> share > 0.7)),
                    new Claim(
                            "The hop count is minimal",
                            "Theorem V.1",
                            "On a still road with no loss, it warns as many as flooding, in the same mean hops, in every run.",
                            RelayClaims::takesFewestHops)));

    private RelayClaims() {}

    private static Curve all(Experiments runs, Measure measure) {
        return runs.curve(SOURCES, measure, Map.of());
    }

    private static Finding crossesQuickly(Experiments runs) {
        Curve delay = all(runs, END_TO_END);
        Finding arriving = delay.withoutGaps().always(delayUs -> delayUs <= 150_000);
        return delay.gaps().isEmpty()
                ? arriving
                : arriving.and(new Finding(
                        "none arrives at " + delay.gaps().size() + " of "
                                + delay.stops().size() + " points",
                        false));
    }

    /** Figure 5 has the ranks of the list. Rank 0 stands for a vehicle that is not on it. */
    private static Finding firstRankLeads(Experiments runs) {
        Curve first = all(runs, Measure.share("shares.protocol.forwarderRank.1"));
        Curve unlisted = all(runs, Measure.share("shares.protocol.forwarderRank.0"));
        double[] shares = IntStream.range(0, first.stops().size())
                .mapToDouble(stop -> first.value(stop) / (1 - unlisted.value(stop)))
                .toArray();
        return overall(shares, share -> Claim.isAbout(share, 0.6));
    }

    private static Finding overall(Experiments runs, String metric, DoublePredicate test) {
        return overall(all(runs, Measure.share(metric)).values().toArray(), test);
    }

    private static Finding overall(double[] shares, DoublePredicate test) {
        Measure percent = Measure.share("");
        double mean = Arrays.stream(shares).average().orElseThrow();
        return new Finding(
                percent.format(mean) + " (" + Curve.span(Arrays.stream(shares), percent) + ")", test.test(mean));
    }

    private static Finding takesFewestHops(Experiments runs) {
        Measure hops = Measure.count("distributions.firstWarningHops.mean");
        boolean same = Stream.of(hops, Measure.count("warnedPairs")).allMatch(measure -> {
            Mean gap = runs.curve(HOPS, measure, "Farthest-spanning relay")
                    .minus(runs.curve(HOPS, measure, "Flooding"))
                    .get(0);
            return gap.value() == 0 && !(gap.halfWidth() > 0);
        });
        return new Finding(
                runs.curve(HOPS, hops, "Farthest-spanning relay").span() + " hops against flooding's "
                        + runs.curve(HOPS, hops, "Flooding").span() + (same ? ", equal" : ", not equal")
                        + " in every run",
                same);
    }
}
