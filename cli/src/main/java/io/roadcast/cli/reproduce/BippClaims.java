package io.roadcast.cli.reproduce;

import io.roadcast.cli.reproduce.Claim.Finding;
import io.roadcast.metrics.sweep.Mean;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Section 5 and appendix E of Sun and Garcia-Molina. A node is 10 m. */
final class BippClaims {

    private static final String DENSITY = "density";
    private static final String RANGE = "range";
    private static final String RADIUS = "safety-radius";
    private static final String RADIUS_KEY = "hazards.0.safetyRadius";
    private static final String NARROW = "100 m";
    private static final String WIDE = "400 m";
    private static final String BIPP = "BiPP";
    private static final String IVG = "IVG";
    private static final String CONTINUOUS = "Continuous";
    private static final Measure FRAMES = Measure.count("framesSent");
    private static final Measure TIMES = Measure.count("");

    static final Paper PAPER = new Paper(
            "bipp",
            List.of(DENSITY, RANGE, RADIUS),
            List.of(
                    new Claim(
                            "BiPP notifies the cars that continuous broadcast does",
                            "the curves coincide",
                            "The same number notified in every run, at both safety radii.",
                            BippClaims::notifiesAll),
                    new Claim(
                            "IVG misses cars in sparse traffic",
                            "below about 500 cars",
                            "With a safety radius of 100 m, it notifies fewer than BiPP at each count under 500.",
                            runs -> byCars(runs, Measure.NOTIFIED, IVG, NARROW)
                                    .where(cars -> cars < 500)
                                    .below(byCars(runs, Measure.NOTIFIED, BIPP, NARROW)
                                            .where(cars -> cars < 500))),
                    new Claim(
                            "IVG catches up in dense traffic",
                            "above about 500 cars",
                            "With 100 m, it is within 1 percentage point of BiPP at each count over 500.",
                            BippClaims::catchesUp),
                    new Claim(
                            "With a wide safety radius, IVG misses cars even when dense",
                            "misses some",
                            "With 400 m, it notifies fewer than BiPP at each count over 500.",
                            runs -> dense(runs, Measure.NOTIFIED, IVG, WIDE)
                                    .below(dense(runs, Measure.NOTIFIED, BIPP, WIDE))),
                    new Claim(
                            "BiPP costs little more than IVG",
                            "at most twice, above 500 cars",
                            "With 400 m, at most twice IVG's frames at each count over 500.",
                            BippClaims::costsLittleMore),
                    new Claim(
                            "BiPP costs far less than continuous broadcast",
                            "almost 100 times fewer frames",
                            "With 400 m and 1,000 cars, at least 75 times fewer.",
                            BippClaims::costsFarLess),
                    new Claim(
                            "The range hardly changes BiPP's reach",
                            "about the same from 4 to 20 nodes",
                            "Its share notified varies by at most 2 percentage points.",
                            runs -> {
                                Curve reach = runs.curve(RANGE, Measure.NOTIFIED, BIPP);
                                return new Finding(reach.span(), reach.max() - reach.min() <= 0.02);
                            }),
                    new Claim(
                            "BiPP's overhead falls with the range",
                            "falls steadily",
                            "Fewer frames at the longest range than at the shortest, with no significant step up.",
                            runs -> runs.curve(RANGE, FRAMES, BIPP).falls()),
                    new Claim(
                            "IVG's reach collapses at short range",
                            "a sharp decline",
                            "At the shortest range it notifies under half of what it does at the longest.",
                            runs -> {
                                Curve reach = runs.curve(RANGE, Measure.NOTIFIED, IVG);
                                return new Finding(reach.ends(), reach.first() < reach.last() / 2);
                            }),
                    new Claim(
                            "A wider safety radius costs the same at every density",
                            "the same extra overhead",
                            "The extra frames of 400 m over 100 m are within 25% of their mean at each count.",
                            BippClaims::sameExtra)));

    private BippClaims() {}

    private static Curve byCars(Experiments runs, Measure measure, String protocol, String radius) {
        return runs.curve(DENSITY, measure, Map.of("protocol", protocol, RADIUS_KEY, radius));
    }

    private static Curve dense(Experiments runs, Measure measure, String protocol, String radius) {
        return byCars(runs, measure, protocol, radius).where(cars -> cars > 500);
    }

    private static Finding notifiesAll(Experiments runs) {
        Measure notified = Measure.count("notified");
        List<Mean> gaps = runs.curve(DENSITY, notified, BIPP).minus(runs.curve(DENSITY, notified, CONTINUOUS));
        long unequal = gaps.stream()
                .filter(gap -> gap.value() != 0 || gap.halfWidth() > 0)
                .count();
        int compared = gaps.stream().mapToInt(Mean::seeds).sum();
        return unequal == 0
                ? new Finding("the same in all " + compared + " runs", true)
                : new Finding("different at " + unequal + " of " + gaps.size() + " points", false);
    }

    private static Finding catchesUp(Experiments runs) {
        Curve ivg = dense(runs, Measure.NOTIFIED, IVG, NARROW);
        Curve bipp = dense(runs, Measure.NOTIFIED, BIPP, NARROW);
        return new Finding(
                ivg.span() + " against " + bipp.span(), bipp.minus(ivg).stream().allMatch(gap -> gap.value() <= 0.01));
    }

    private static Finding costsLittleMore(Experiments runs) {
        double[] ratios = dense(runs, FRAMES, BIPP, WIDE).over(dense(runs, FRAMES, IVG, WIDE));
        return new Finding(
                Curve.span(Arrays.stream(ratios), TIMES) + " times",
                Arrays.stream(ratios).allMatch(ratio -> ratio <= 2));
    }

    private static Finding costsFarLess(Experiments runs) {
        double saving = byCars(runs, FRAMES, CONTINUOUS, WIDE).at(1000)
                / byCars(runs, FRAMES, BIPP, WIDE).at(1000);
        return new Finding(Measure.plain(saving) + " times fewer", saving >= 75);
    }

    private static Finding sameExtra(Experiments runs) {
        double[] extra = runs
                .curve(RADIUS, FRAMES, Map.of(RADIUS_KEY, WIDE))
                .minus(runs.curve(RADIUS, FRAMES, Map.of(RADIUS_KEY, NARROW)))
                .stream()
                .mapToDouble(Mean::value)
                .toArray();
        double mean = Arrays.stream(extra).average().orElseThrow();
        return new Finding(
                Curve.span(Arrays.stream(extra), FRAMES) + " more frames",
                Arrays.stream(extra).allMatch(frames -> Claim.isAbout(frames, mean)));
    }
}
