package io.roadcast.cli.reproduce;

import io.roadcast.metrics.sweep.Verdict;
import java.util.function.Function;

/**
 * Something that a paper says of its experiments.
 *
 * @param rule what the judge checks, in words; it speaks of means over seeds
 */
record Claim(String text, String published, String rule, Function<Experiments, Finding> judge) {

    /** How far a measurement may lie from a published figure that is no bound, as a share of that figure. */
    private static final double TOLERANCE = 0.25;

    record Finding(String measured, boolean holds) {

        /** Both must hold. */
        Finding and(Finding other) {
            return new Finding(measured + "; " + other.measured, holds && other.holds);
        }

        Finding of(String subject) {
            return new Finding(subject + ": " + measured, holds);
        }
    }

    /** A sweep lacks what a rule asks for, because runs failed or its file was changed. */
    static final class NotMeasured extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotMeasured(String what) {
            super(what);
        }
    }

    static boolean isAbout(double measured, double published) {
        return Math.abs(measured - published) <= TOLERANCE * published;
    }

    Verdict verdict(String paper, Experiments experiments) {
        Finding finding;
        try {
            finding = judge.apply(experiments);
        } catch (NotMeasured e) {
            finding = new Finding("not measured: " + e.getMessage(), false);
        }
        return new Verdict(paper, text, rule, published, finding.measured(), finding.holds());
    }
}
