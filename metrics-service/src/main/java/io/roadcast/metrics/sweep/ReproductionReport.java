package io.roadcast.metrics.sweep;

import java.util.List;
import java.util.Map;

/** The page that sums up a reproduction. */
public final class ReproductionReport {

    /**
     * One of a paper's sweeps.
     *
     * @param folder where its own report is, relative to this page
     */
    public record Part(String paper, String folder, SweepResult result) {}

    private ReproductionReport() {}

    /**
     * The content of {@code report.html}, by path.
     *
     * @param quick whether the sweeps were shortened, so that the verdicts are only a first look
     */
    public static Map<String, String> files(List<Part> parts, List<Verdict> verdicts, boolean quick) {
        return Map.of();
    }
}
