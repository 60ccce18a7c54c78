package io.roadcast.metrics.sweep;

import io.roadcast.core.sweep.Sweep;
import io.roadcast.metrics.chart.Numbers;
import io.roadcast.metrics.page.Page;
import io.roadcast.metrics.page.Section;
import io.roadcast.metrics.page.Table;
import java.util.List;
import java.util.Map;

/** A sweep's report. */
public final class SweepReport {

    private SweepReport() {}

    /** The content of each {@code charts/NAME.svg} and of {@code report.html}, by path. */
    public static Map<String, String> files(SweepResult result) {
        return Page.filesOf(html(result));
    }

    public static String html(SweepResult result) {
        Sweep design = result.design();
        PageTables tables = new PageTables(result);

        Section failures = new Section("Failed runs");
        failures.add(tables.failures());

        Section charts = new Section("Charts");
        new SweepCharts(result, charts, "").addAll();

        Section means = new Section("Means");
        means.add(tables.means());

        Section differences = new Section("Paired differences");
        Table pairs = tables.differences();
        if (!pairs.rows().isEmpty()) {
            differences.note(
                    "Each difference is taken seed by seed."
                            + (design.seeds().size() == 1
                                    ? ""
                                    : " One whose 95% interval excludes zero is bold and shaded. The intervals are not corrected for their number, so where nothing differs about one in twenty is marked by chance."));
            differences.add(pairs);
        }

        Section scenario = new Section("Scenario");
        scenario.listing("The file that repeats this sweep", result.sweepYaml());
        scenario.listing("Its first run, with every default filled in", result.firstRunYaml());

        return new Page(
                        "sweep",
                        design.name(),
                        about(design),
                        failed(List.of(result)),
                        List.of(),
                        List.of(charts, failures, means, differences, scenario))
                .toHtml();
    }

    static String about(Sweep design) {
        int seeds = design.seeds().size();
        return Numbers.brief(design.points())
                + (design.points() == 1 ? " point" : " points")
                + (seeds == 1
                        ? " with one seed, which gives no intervals."
                        : " with " + Numbers.brief(seeds)
                                + " seeds each. Values are means over seeds, and error bars and ± are 95% confidence intervals.");
    }

    /** Empty if no run failed. */
    static String failed(List<SweepResult> results) {
        int failed =
                results.stream().mapToInt(result -> result.failures().size()).sum();
        int runs = results.stream().mapToInt(result -> result.design().runs()).sum();
        return failed == 0
                ? ""
                : Numbers.brief(failed) + " of " + Numbers.brief(runs) + " runs failed, and the means leave them out.";
    }
}
