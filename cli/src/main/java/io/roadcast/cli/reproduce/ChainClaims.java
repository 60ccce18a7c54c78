package io.roadcast.cli.reproduce;

import io.roadcast.cli.reproduce.Claim.Finding;
import io.roadcast.metrics.sweep.Mean;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 4 of Verroios, Ruiz Vicente and Delis. */
final class ChainClaims {

    private static final String DENSITY = "density";
    private static final String PERIOD = "period";
    private static final String RANGE = "range";
    private static final String CHAIN = "BroadcastChain";
    private static final String IMP_ACK = "ImpACK";
    private static final List<String> BY_DENSITY = List.of(CHAIN, "ImpACK1", "ImpACK2", "NoACK1", "NoACK2");
    private static final Measure IP = Measure.share("incidentProbability");
    private static final Measure WRHV = Measure.count("warningsPerHazard");
    private static final double FLAT = 1.5;

    private static final List<Claim> FIGURE_8 = List.of(
            new Claim(
                    "NoACK1 has the best IP",
                    "at all six densities",
                    "Its incident probability (IP) is below the four others' at each density.",
                    runs -> lowest(runs, IP, "NoACK1")),
            new Claim(
                    "The chain's IP is very close to NoACK1's",
                    "very close",
                    "They differ by at most 2 percentage points at each density.",
                    ChainClaims::closeToNoAck),
            new Claim(
                    "ImpACK1's IP is low",
                    "under 10%",
                    "Under 10% at each density.",
                    runs -> runs.curve(DENSITY, IP, "ImpACK1").always(ip -> ip < 0.10)),
            highIp("NoACK2"),
            highIp("ImpACK2"));

    private static final List<Claim> FIGURE_9 = List.of(
            new Claim(
                    "NoACK1's WRHV",
                    "10 at density 20, 56 at 120",
                    "Its warnings received per hazard (WRHV) are within 25% of both.",
                    runs -> {
                        Curve noAck = runs.curve(DENSITY, WRHV, "NoACK1");
                        return new Finding(
                                noAck.ends(), Claim.isAbout(noAck.at(20), 10) && Claim.isAbout(noAck.at(120), 56));
                    }),
            new Claim("NoACK1's WRHV grows with density", "5.6 times from 20 to 120", "Within 25%.", runs -> {
                Curve noAck = runs.curve(DENSITY, WRHV, "NoACK1");
                double growth = noAck.at(120) / noAck.at(20);
                return new Finding(Measure.plain(growth) + " times", Claim.isAbout(growth, 5.6));
            }),
            new Claim(
                    "The chain has the lowest WRHV",
                    "at all six densities",
                    "Its WRHV is below the four others' at each density.",
                    runs -> lowest(runs, WRHV, CHAIN)),
            new Claim(
                    "The chain's WRHV does not depend on density",
                    "the same level",
                    "Its highest is at most 1.5 times its lowest.",
                    runs -> flat(runs.curve(DENSITY, WRHV, CHAIN))));

    private static final List<Claim> FIGURES_10_AND_11 = List.of(
            new Claim(
                    "IP rises with the period",
                    "for the chain and ImpACK",
                    "Higher at the longest period than at the shortest, with no significant step down.",
                    runs -> runs.curve(PERIOD, IP, CHAIN)
                            .rises()
                            .of("chain")
                            .and(runs.curve(PERIOD, IP, IMP_ACK).rises().of(IMP_ACK))),
            new Claim(
                    "WRHV falls with the period",
                    "for the chain and ImpACK",
                    "Lower at the longest period than at the shortest, with no significant step up.",
                    runs -> runs.curve(PERIOD, WRHV, CHAIN)
                            .falls()
                            .of("chain")
                            .and(runs.curve(PERIOD, WRHV, IMP_ACK).falls().of(IMP_ACK))),
            new Claim(
                    "The chain's IP is below ImpACK's",
                    "at every period",
                    "Lower at each period.",
                    runs -> runs.curve(PERIOD, IP, CHAIN).below(runs.curve(PERIOD, IP, IMP_ACK))),
            new Claim(
                    "The chain's WRHV is below ImpACK's",
                    "at every period",
                    "Lower at each period.",
                    runs -> runs.curve(PERIOD, WRHV, CHAIN).below(runs.curve(PERIOD, WRHV, IMP_ACK))));

    private static final List<Claim> FIGURES_12_AND_13 = List.of(
            new Claim(
                    "The chain has the lower IP at short range",
                    "below 280 m",
                    "Lower than ImpACK's at each range under 280 m.",
                    runs -> runs.curve(RANGE, IP, CHAIN)
                            .where(rangeM -> rangeM < 280)
                            .below(runs.curve(RANGE, IP, IMP_ACK).where(rangeM -> rangeM < 280))),
            new Claim(
                    "The chain loses that lead at long range",
                    "from 280 m",
                    "Not significantly lower than ImpACK's at any range from 280 m.",
                    ChainClaims::losesItsLead),
            new Claim(
                    "The chain's WRHV is small at every range",
                    "at most 3",
                    "At most 3 at each range.",
                    runs -> runs.curve(RANGE, WRHV, CHAIN).always(warnings -> warnings <= 3)),
            new Claim(
                    "The chain's WRHV does not follow the range",
                    "about level",
                    "Its highest is at most 1.5 times its lowest.",
                    runs -> flat(runs.curve(RANGE, WRHV, CHAIN))),
            new Claim(
                    "ImpACK's WRHV grows with the range",
                    "grows",
                    "Higher at the longest range than at the shortest, with no significant step down.",
                    runs -> runs.curve(RANGE, WRHV, IMP_ACK).rises()));

    static final Paper PAPER = new Paper(
            "broadcast-chain",
            List.of(DENSITY, PERIOD, RANGE),
            Stream.of(FIGURE_8, FIGURE_9, FIGURES_10_AND_11, FIGURES_12_AND_13)
                    .flatMap(List::stream)
                    .toList());

    private ChainClaims() {}

    private static Claim highIp(String protocol) {
        return new Claim(
                protocol + "'s IP is high",
                "15% to 25%",
                "From 15% to 25% at each density.",
                runs -> runs.curve(DENSITY, IP, protocol).always(ip -> ip >= 0.15 && ip <= 0.25));
    }

    private static Finding lowest(Experiments runs, Measure measure, String protocol) {
        return runs.curve(DENSITY, measure, protocol)
                .below(BY_DENSITY.stream()
                        .filter(other -> !other.equals(protocol))
                        .map(other -> runs.curve(DENSITY, measure, other))
                        .toList());
    }

    private static Finding closeToNoAck(Experiments runs) {
        double widest = runs.curve(DENSITY, IP, CHAIN).minus(runs.curve(DENSITY, IP, "NoACK1")).stream()
                .mapToDouble(gap -> Math.abs(gap.value()))
                .reduce(0, Math::max);
        return new Finding("at most " + Measure.plain(100 * widest) + " points apart", widest <= 0.02);
    }

    private static Finding flat(Curve curve) {
        double ratio = curve.max() / curve.min();
        return new Finding(curve.span() + ", or " + Measure.plain(ratio) + " times", ratio <= FLAT);
    }

    private static Finding losesItsLead(Experiments runs) {
        Curve chain = runs.curve(RANGE, IP, CHAIN).where(rangeM -> rangeM >= 280);
        Curve impAck = runs.curve(RANGE, IP, IMP_ACK).where(rangeM -> rangeM >= 280);
        List<Mean> gaps = chain.minus(impAck);
        List<String> leads = IntStream.range(0, gaps.size())
                .filter(stop -> gaps.get(stop).value() < 0
                        && (gaps.get(stop).excludesZero() || !gaps.get(stop).hasInterval()))
                .mapToObj(stop -> chain.stops().get(stop).label())
                .toList();
        return new Finding(
                chain.span() + " against " + impAck.span()
                        + (leads.isEmpty() ? "" : ", still lower at " + String.join(" and ", leads)),
                leads.isEmpty());
    }
}
